import type { Connection } from '../../dialects/connection'
import type { Catalog } from '../../catalog/catalog'
import type { Details } from '../../inspect/details'
import type { Ddl } from './ddl'
import { MysqlDdl } from './mysql'
import { PostgresDdl } from './postgres'
import { SqliteDdl } from './sqlite'

export function ddlFor(connection: Connection, catalog: Catalog, details: Details): Ddl {
  const Writer = { sqlite: SqliteDdl, postgres: PostgresDdl, mysql: MysqlDdl }[connection.kind]
  return new Writer(connection, catalog, details)
}
