// The floor: node:http and one prepared statement that builds the JSON. No GraphQL, no token.
import { createServer } from 'node:http'
import pg from 'pg'

const [url, schema] = process.argv.slice(2)
const pool = new pg.Pool({
  connectionString: url,
  max: 10,
  options: `-c search_path=${schema} -c jit=off`,
})

// A literal limit lets PostgreSQL keep one plan, and row_to_json is its fastest JSON builder.
const read = (first) => ({
  name: `read${first}`,
  text: `
    SELECT array_to_json(ARRAY(
      SELECT r FROM (
        SELECT p.id, p.title,
          (SELECT a FROM (SELECT id, name FROM "User" WHERE id = p.author) a) AS author,
          ARRAY(
            SELECT c FROM (SELECT id, text FROM "Comment" WHERE post = p.id ORDER BY id LIMIT 5) c
          ) AS comments
        FROM "Post" p ORDER BY p.id LIMIT ${first}
      ) r
    ))::text AS json`,
})

const write = ({ id, title, body, author }) => ({
  name: 'write',
  text: `
    INSERT INTO "Post" (id, title, body, author) VALUES ($1, $2, $3, $4)
    RETURNING json_build_object('title', title)::text AS json`,
  values: [id, title, body, author],
})

const server = createServer((request, response) => {
  let body = ''
  request.on('data', (chunk) => (body += chunk))
  request.on('end', () => {
    const { variables } = JSON.parse(body)
    const statement = variables.first ? read(Number(variables.first)) : write(variables)
    pool.query(statement, (error, result) => {
      if (error) throw error
      const text = `{"data":{"result":${result.rows[0].json}}}`
      const length = Buffer.byteLength(text)
      response.writeHead(200, { 'content-type': 'application/json', 'content-length': length })
      response.end(text)
    })
  })
})
server.listen(0, '127.0.0.1', () =>
  console.log(`Serving http://127.0.0.1:${server.address().port}/`),
)
