import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { makeExecutableSchema } from '@graphql-tools/schema'
import { graphql } from 'graphql'
import GraphQLUpload from 'graphql-upload/GraphQLUpload.mjs'
import processRequest from 'graphql-upload/processRequest.mjs'
import { createYoga } from 'graphql-yoga'
import { describe, expect, test, vi } from 'vitest'
import { Binding, forwardTo } from '../../lib'
import { listen } from '../support/loopback'

const typeDefs = `
  scalar Upload
  scalar Profile
  input Album { title: String, photos: [Upload!]! }
  type Saved { name: String, type: String, digest: String }
  type Query { a: Int }
  type Mutation { save(file: Upload, profile: Profile): Saved, saveAll(album: Album!): [Saved] }
  type Subscription { like(file: Upload): Int }
`
const digestOf = (bytes) => createHash('sha1').update(bytes).digest('hex')
const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => (index * 7) % 256))
const photo = () => new File([bytes], 'zoë.png', { type: 'image/png' })
const savedPhoto = { name: 'zoë.png', type: 'image/png', digest: digestOf(bytes) }

const saving = (save) => ({
  save: (_, { file }) => save(file),
  saveAll: (_, { album }) => album.photos.map(save),
})

/** The two ways in which servers give a file to a resolver. */
const servers = {
  Yoga: {
    resolvers: {},
    save: async (file) => {
      const digest = digestOf(Buffer.from(await file.arrayBuffer()))
      return { name: file.name, type: file.type, digest }
    },
    handlerFor: (schema, context) => createYoga({ schema, context, logging: false }),
  },
  'graphql-upload': {
    resolvers: { Upload: GraphQLUpload },
    save: async (file) => {
      const { filename, mimetype, createReadStream } = await file
      return { name: filename, type: mimetype, digest: digestOf(await buffer(createReadStream())) }
    },
    handlerFor: (schema, contextValue) => async (request, response) => {
      const { query, variables } = await processRequest(request, response)
      const args = { schema, source: query, variableValues: variables, contextValue }
      response.end(JSON.stringify(await graphql(args)))
    },
  },
}

const schemaOf = ({ resolvers }, Mutation) =>
  makeExecutableSchema({ typeDefs, resolvers: { ...resolvers, Mutation } })

async function bindTo(server, options?) {
  const { url } = await listen(server.handlerFor(schemaOf(server, saving(server.save))))
  return new Binding({ typeDefs, endpoint: url, ...options })
}

/** Uploads a photo as a client would, to an application that forwards it to `db`. */
async function uploadThrough(server, db) {
  const app = await listen(server.handlerFor(schemaOf(server, { save: forwardTo('db') }), { db }))
  const query = 'mutation ($file: Upload) { save(file: $file) { name type digest } }'
  const form = new FormData()
  form.set('operations', JSON.stringify({ query, variables: { file: null } }))
  form.set('map', '{"0":["variables.file"]}')
  form.set('0', photo())
  return (await fetch(app.url, { method: 'POST', body: form })).json()
}

describe.each(Object.entries(servers))('an upstream on %s', (_, server) => {
  test.each([{}, { fetch }])('gets Files and Blobs from any depth, with %o', async (options) => {
    const db = await bindTo(server, options)
    const photos = [photo(), new Blob(['']), new File(['\r\n--'], 'a"\r\nx: y\\')]
    const album = { title: '\r\n--é', photos: [...photos, photos[0]] }
    expect(await db.mutation.saveAll({ album })).toEqual([
      savedPhoto,
      { name: 'blob', type: 'application/octet-stream', digest: digestOf('') },
      expect.objectContaining({ name: 'a%22%0D%0Ax: y%5C', digest: digestOf('\r\n--') }),
      savedPhoto,
    ])
  })

  test.each(Object.keys(servers))(
    "gets a client's file through an application on %s",
    async (name) => {
      const reply = await uploadThrough(servers[name], await bindTo(server))
      expect(reply).toEqual({ data: { save: savedPhoto } })
    },
  )

  test("gets a client's file in process", async () => {
    const { parseValue } = GraphQLUpload
    const db = new Binding({ schema: schemaOf(server, saving(server.save)) })
    expect(await uploadThrough(server, db)).toEqual({ data: { save: savedPhoto } })
    expect(GraphQLUpload.parseValue).toBe(parseValue)
  })
})

test('a file is sent while it is still being read', async () => {
  let received = ''
  const { url } = await listen((request, response) => {
    request.on('data', (chunk) => (received += chunk))
    request.on('end', () => response.end('{"data":{"save":null}}'))
  })
  async function* slowly() {
    yield Buffer.from('first half,')
    await vi.waitUntil(() => received.includes('first half'), { timeout: 20_000 })
    yield Buffer.from('second half')
  }
  const file = { filename: 'a.txt', createReadStream: () => Readable.from(slowly()) }
  await new Binding({ typeDefs, endpoint: url }).mutation.save({ file })
  expect(received).toContain('first half,second half')
})

test('a file that breaks off fails the call, and the upstream never sees it end', async () => {
  const ended = vi.fn()
  const { url } = await listen((request) => request.resume().on('end', ended))
  async function* broken() {
    yield Buffer.from('half')
    throw new Error('The client left')
  }
  const file = { createReadStream: () => Readable.from(broken()) }
  await expect(new Binding({ typeDefs, endpoint: url }).mutation.save({ file })).rejects.toThrow(
    /^The client left$/,
  )
  expect(ended).not.toHaveBeenCalled()
})

test('what is no file, or no place for one, is refused before anything is sent', async () => {
  const { url, connections } = await listen(() => {})
  const db = new Binding({ typeDefs, endpoint: url })
  await expect(db.mutation.save({ profile: photo() })).rejects.toThrow(
    'Expected Profile but got a File',
  )
  await expect(db.mutation.save({ file: Promise.resolve('a.png') })).rejects.toThrow(
    'did not resolve to a file',
  )
  await expect(db.mutation.save({ file: Promise.reject(new Error('Too large')) })).rejects.toThrow(
    'Too large',
  )
  await expect(db.subscription.like({ file: photo() })).rejects.toThrow('cannot carry a file')
  const file = photo()
  await expect(db.request('{ a }', { file })).rejects.toThrow('JSON cannot carry a File')
  await expect(db.mutation.save({ file }, '{ name }', { transforms: [{}] })).rejects.toThrow(
    'a File',
  )
  expect(connections()).toBe(0)
})
