/**
 * Every field of every row that a database's API gives, by root field. A related row is given by
 * its first field, which in the samples is unique.
 */
export async function readEverything(database) {
  const named = (type) => (type.ofType ? named(type.ofType) : type)
  const fieldsOf = (type) => Object.values(named(type).getFields?.() ?? {})
  const select = ({ name, type }) => {
    const [key] = fieldsOf(type)
    return key ? `${name} { ${key.name} }` : name
  }
  const lists = Object.values(database.schema.getQueryType().getFields()).filter(({ type }) =>
    String(type).startsWith('['),
  )
  const db = database.binding()
  const data = {}
  for (const { name, type } of lists) {
    data[name] = await db.query[name]({}, `{ ${fieldsOf(type).map(select).join(' ')} }`)
  }
  return data
}
