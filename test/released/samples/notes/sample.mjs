export const earlier = (datamodel) => datamodel.replace('tags: [String!]!', '')

export async function fill({ mutation }) {
  await mutation.createFolder({ data: { name: 'inbox' } })
  const folder = { connect: { name: 'inbox' } }
  const next = { create: { folder, pinned: true } }
  await mutation.createNote({ data: { folder, next, tags: { set: ['b', 'a'] } } })
}
