import { describe, expect, it } from 'vitest'
import { kinds } from '../../support/databases'
import { workbench } from '../migrate/workbench'

describe.each(kinds)('the catalog, on %s', (kind) => {
  it('has one order, whatever order the database answers in', async () => {
    const bench = await workbench(kind)
    await bench.run('type M { id: Int! @id }')
    await bench.sql(
      ['z', 'B', 'y', 'a'].map((name) => `CREATE TABLE {${name}} (id integer)`).join(';'),
    )
    const { all, names } = await bench.catalog()
    const isOwn = (name) => name.length === 1
    expect(all.map(({ name }) => name).filter(isOwn)).toEqual(['a', 'B', 'M', 'y', 'z'])
    expect(names.filter(isOwn)).toEqual(['B', 'M', 'a', 'y', 'z'])
  })
})
