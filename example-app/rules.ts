import type { Rules } from './generated/prisma'

/** Someone who has not signed in has no id, and a comparison with a missing value grants nothing. */
export interface Viewer {
  id?: string
}

/** Who may see and change which rows. They hold on every path, so no resolver checks an owner. */
export const rules: Rules<Viewer> = {
  User: {
    read: true,
    create: true,
    fields: { password: { read: false }, email: { read: (me) => ({ id: me.id }) } },
  },
  Post: {
    read: (me) => ({ OR: [{ published: true }, { author: { id: me.id } }] }),
    write: (me) => ({ author: { id: me.id } }),
  },
}
