import type { ModelAction } from '../api'
import type { Model } from '../datamodel/model'
import { readSelector } from '../read/filter'
import type { Call, Reader } from '../read/reader'
import { deleteRows } from './delete'
import { findRow, findRows, requireRow } from './find'
import { InputReader } from './input'
import { announce, createRow, updateRow } from './nested'
import { scalarsOf, updateRows } from './scalars'
import { inTransaction } from './transaction'
import type { Id, Transaction } from './transaction'

export type WriteAction = Exclude<ModelAction, 'findMany' | 'findOne' | 'connection' | 'subscribe'>

/**
 * Runs one root mutation as one transaction, and gives the JSON of its selection. That is read
 * before the commit, so it shows this write and no later one, and a bad selection changes nothing.
 */
export function mutate(
  reader: Reader,
  action: WriteAction,
  model: Model,
  call: Call,
): Promise<string> {
  return inTransaction(reader.connection, workFor(reader, action, model, call))
}

function workFor(
  reader: Reader,
  action: WriteAction,
  model: Model,
  call: Call,
): (transaction: Transaction) => Promise<string> {
  const { args } = call
  const input = new InputReader()
  const result = ({ session }: Transaction, id: Id): Promise<string> =>
    reader.run(reader.one({ field: model.id, value: id }, call), session)

  switch (action) {
    case 'create': {
      const data = input.create(model, args.data)
      return async (transaction) => result(transaction, await createRow(transaction, data))
    }
    case 'update': {
      const [where, data] = [readSelector(model, args.where), input.update(model, args.data)]
      return async (transaction) => {
        const id = await requireRow(transaction, where, 'change')
        await updateRow(transaction, data, id)
        return result(transaction, id)
      }
    }
    case 'upsert': {
      const where = readSelector(model, args.where)
      const [create, update] = [input.create(model, args.create), input.update(model, args.update)]
      return async (transaction) => {
        const id = await findRow(transaction, where, 'change')
        if (id !== undefined) await updateRow(transaction, update, id)
        return result(transaction, id ?? (await createRow(transaction, create, { missed: where })))
      }
    }
    case 'delete': {
      const where = readSelector(model, args.where)
      return async (transaction) => {
        const id = await requireRow(transaction, where, 'delete')
        const json = await result(transaction, id)
        const previousValues =
          transaction.session.publish && (await scalarsOf(transaction, model, id))
        await deleteRows(transaction, model, [id])
        announce(transaction, { model: model.name, mutation: 'DELETED', id, previousValues })
        return json
      }
    }
    case 'updateMany': {
      const data = input.update(model, args.data)
      return async (transaction) => {
        const ids = await findRows(transaction, model, args.where, 'change')
        await updateRows(transaction, data, ids)
        return batchPayload(call, ids.length)
      }
    }
    case 'deleteMany':
      return async (transaction) => {
        const ids = await findRows(transaction, model, args.where, 'delete')
        await deleteRows(transaction, model, ids)
        return batchPayload(call, ids.length)
      }
  }
}

function batchPayload({ root }: Call, count: number): string {
  const members = root.children.map(({ key, name, owner }) => [
    key,
    name === 'count' ? count : owner,
  ])
  return JSON.stringify(Object.fromEntries(members))
}
