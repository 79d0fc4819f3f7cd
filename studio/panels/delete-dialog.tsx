import { Alert, Button, Loader, Modal } from '@mantine/core'
import { Ban, Trash2, Unlink } from 'lucide-react'
import type { ReactNode } from 'react'
import type { ModelInfo } from '../../lib/studio/protocol'
import { forecastDelete } from '../data/cascade'
import type { Consequence, Forecast } from '../data/cascade'
import { counted, idOf, labelOf } from '../data/models'
import type { Row } from '../data/models'
import { useRead, useStudio } from '../state/studio'

const EFFECTS = {
  delete: { icon: <Trash2 />, text: 'will be deleted too' },
  refuse: { icon: <Ban />, text: 'must be deleted or relinked first' },
  unlink: { icon: <Unlink />, text: 'will be unlinked, and kept' },
}

/** Says what a delete will take with it, before it is staged. */
export function DeleteDialog(props: {
  model: ModelInfo
  rows: readonly Row[]
  onClose(confirmed: boolean): void
}): ReactNode {
  const { model, rows, onClose } = props
  const { client, project } = useStudio()
  const { data, error, isPending } = useRead(
    ['forecast', rows.map((row) => idOf(model, row))],
    () => forecastDelete(client, project, model, rows),
  )
  const isDoubtful = error ?? data?.consequences.some(({ effect }) => effect === 'refuse')
  const what =
    rows.length === 1 ? `“${labelOf(model, rows[0]!)}”` : counted(rows.length, `${model.name} row`)
  return (
    <Modal
      opened
      onClose={() => onClose(false)}
      title={`Delete ${what}?`}
      size={500}
      returnFocus={false}
    >
      <div className="stack">
        {isPending && (
          <p className="row hint">
            <Loader size={14} /> Looking for the rows that this affects
          </p>
        )}
        {error && <Alert color="red">Studio cannot tell what this affects. {error.message}</Alert>}
        {data && <Consequences forecast={data} />}
        <div className="row end">
          <span className="hint grow">Nothing is deleted until you save.</span>
          <Button variant="default" data-autofocus onClick={() => onClose(false)}>
            Cancel
          </Button>
          <Button color="red" disabled={isPending} onClick={() => onClose(true)}>
            {isDoubtful ? 'Stage anyway' : 'Stage the delete'}
          </Button>
        </div>
      </div>
    </Modal>
  )
}

function Consequences({ forecast: { consequences, partial } }: { forecast: Forecast }): ReactNode {
  const { view } = useStudio()
  if (consequences.length === 0) return <p>No other row is affected.</p>
  const item = ({ effect, model, relations, count, examples }: Consequence): ReactNode => (
    <li key={effect + model} data-effect={effect}>
      {EFFECTS[effect].icon}
      <div className="grow">
        <b>
          {partial && 'At least '}
          {counted(count, `${model} row`)}
        </b>{' '}
        {EFFECTS[effect].text}
        <div className="hint clip">
          {relations.join(', ')}: {examples.join(' · ')}
          {count > examples.length && ' …'}
        </div>
      </div>
    </li>
  )
  return (
    <>
      <ul className="consequences">{consequences.map(item)}</ul>
      {partial && (
        <p className="hint">
          There are too many rows to follow, so other models may be affected too.
        </p>
      )}
      {view.viewer !== undefined && (
        <p className="hint">
          Rules do not stop a cascade, so this counts rows that the viewer cannot see.
        </p>
      )}
    </>
  )
}
