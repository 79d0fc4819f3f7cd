import type { Rules } from './generated/prisma.js'

/** Who is asking. Add what your rules need to know, such as the id of a user. */
export interface Viewer {
  admin: boolean
}

const admins = (me: Partial<Viewer>) => me.admin === true

/** Who may see and change which rows. `read: true` opens a type to everyone. */
export const rules: Rules<Viewer> = {
  __MODEL__: { read: admins },
}
