import type { Rules } from './generated/prisma.js'

/** Who is asking. Someone who has not signed in has no id, and a missing value grants nothing. */
export interface Viewer {
  id: string
}

/** Who may see and change which rows, on every path. What no rule allows is refused. */
export const rules: Rules<Viewer> = {
  User: {
    read: true,
    fields: { email: { read: (me) => ({ id: me.id }) }, passwordHash: { read: false } },
  },
  Post: {
    read: (me) => ({ OR: [{ published: true }, { author: { id: me.id } }] }),
    write: (me) => ({ author: { id: me.id } }),
  },
}
