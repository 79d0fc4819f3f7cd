import type {
  CellKeyDownEvent,
  CellPosition,
  ColDef,
  GridApi,
  IDatasource,
} from 'ag-grid-community'
import { AgGridReact } from 'ag-grid-react'
import { forwardRef, useEffect, useImperativeHandle, useMemo, useRef, useState } from 'react'
import type { ReactNode } from 'react'
import type { FieldInfo, ModelInfo } from '../../lib/studio/protocol'
import { without } from '../data/changes'
import type { Target } from '../data/changes'
import { idOf } from '../data/models'
import type { Row } from '../data/models'
import { Rows } from '../data/rows'
import { textOf } from '../data/values'
import { addressOf } from '../data/view'
import type { Scope, Sort } from '../data/view'
import { CellEditor } from '../editors/cell-editor'
import type { OpenCell } from '../editors/cell-editor'
import { useStudio } from '../state/studio'
import { canEdit, Cell, destinationOf, Heading, valueIn } from './cell'
import { GRID_OPTIONS, widthOf } from './setup'

const SELECTION = { mode: 'multiRow', headerCheckbox: false } as const

export interface GridHandle {
  focus(): void
  deselect(): void
}

interface GridProps {
  readonly model: ModelInfo
  /** How many rows the view has, once that is known. */
  readonly count: number | undefined
  onSelect(rows: Row[]): void
  onDelete(rows: Row[]): void
  /** Called with nothing when it starts to read anew. */
  onFailure(error: Error | undefined): void
  /** Shown over the rows. */
  readonly children: ReactNode
}

export const Grid = forwardRef<GridHandle, GridProps>(function Grid(props, handle) {
  const { model, onSelect, onDelete } = props
  const { project, view, go, changes, stage, notify } = useStudio()
  const [api, setApi] = useState<GridApi<Target>>()
  const [open, setOpen] = useState<OpenCell>()
  const lastCell = useRef<CellPosition | null>(null)
  useRows(api, props)
  const newRows = useNewRows(api, model)
  // The back button may change the viewer, and an edit belongs to the one that it was begun as.
  useEffect(() => setOpen(undefined), [view])

  const focus = (): void => {
    const {
      rowIndex = 0,
      column = api?.getAllDisplayedColumns().find((it) => fieldAt(it.getColId())),
      rowPinned,
    } = lastCell.current ?? {}
    // After the dialog that is closing has let go of the focus.
    if (column)
      setTimeout(() => api?.isDestroyed() || api?.setFocusedCell(rowIndex, column, rowPinned))
  }
  useImperativeHandle(handle, () => ({ focus, deselect: () => api?.deselectAll() }))

  const openCell = (
    target: Target | undefined,
    field: FieldInfo | undefined,
    from: unknown,
  ): void => {
    const box = (from as HTMLElement).closest('.ag-cell')?.getBoundingClientRect()
    if (!target || !field || !box) return
    const change = changes.get(target.id)
    if (field.kind === 'value' || canEdit(field, change)) return setOpen({ target, field, box })
    const destination = destinationOf(project, target, field, change)
    if (destination) go(destination)
  }
  const closeCell = (): void => {
    setOpen(undefined)
    // If a click closed the editor, what was clicked keeps the focus.
    setTimeout(() => document.activeElement === document.body && !api!.isDestroyed() && focus())
  }
  const layout = JSON.stringify([view.sort, view.hidden])
  const columns = useMemo(() => columnsOf(model, view), [model, layout])
  const fieldAt = (id: string): FieldInfo | undefined =>
    model.fields.find(({ name }) => name === id)
  const selectedRows = (): Row[] => api!.getSelectedRows().map(({ row }) => row)

  const onKey = ({ event, data: target, column }: CellKeyDownEvent<Target>): void => {
    const { key, ctrlKey, metaKey, target: element } = event as KeyboardEvent
    if (!target) return
    const [field, change] = [fieldAt(column.getColId()), changes.get(target.id)]
    if (key === 'Enter' || key === 'F2') openCell(target, field, element)
    else if (key === 'Delete' || key === 'Backspace') {
      if (change && change.kind !== 'update') stage((all) => without(all, [change.id]))
      else if (model.roots.delete)
        onDelete(selectedRows().length > 0 ? selectedRows() : [target.row])
    } else if (field && key === 'o' && !ctrlKey && !metaKey) {
      go(destinationOf(project, target, field, change) ?? {})
    } else if (field && key === 'c' && (ctrlKey || metaKey)) {
      const value = valueIn(target, field, change) ?? null
      const type = field.kind === 'value' && !field.list ? field.type : 'Json'
      navigator.clipboard.writeText(value === null ? '' : textOf(type, value)).then(
        () => notify(`Copied ${field.name}.`),
        (error: Error) => notify(error.message, true),
      )
    }
  }

  return (
    <div className="grid">
      <AgGridReact<Target>
        {...GRID_OPTIONS}
        columnDefs={columns}
        pinnedTopRowData={newRows}
        rowSelection={model.roots.delete ? SELECTION : undefined}
        getRowId={({ data }) => data.id}
        onGridReady={(event) => setApi(event.api)}
        onCellFocused={(event) => void (lastCell.current = event.api.getFocusedCell())}
        onSelectionChanged={() => onSelect(selectedRows())}
        onCellKeyDown={(event) => 'column' in event && onKey(event)}
        onCellDoubleClicked={({ data, column, event }) =>
          openCell(data, fieldAt(column.getColId()), event!.target)
        }
        onCellClicked={({ data, column, event }) => {
          const button = (event!.target as HTMLElement).closest('.cell-action')
          if (button) openCell(data, fieldAt(column.getColId()), button)
        }}
        onSortChanged={({ source, api }) =>
          source === 'uiColumnSorted' && go({ sort: sortOf(api) })
        }
      />
      {props.children && <div className="grid-cover">{props.children}</div>}
      {open && <CellEditor {...open} onClose={closeCell} />}
    </div>
  )
})

/** Feeds the grid the rows of the view, a block at a time. */
function useRows(api: GridApi<Target> | undefined, { model, count, onFailure }: GridProps): void {
  const { project, client, view, revision } = useStudio()
  const known = useRef(count)
  known.current = count

  useEffect(() => {
    if (!api) return undefined
    const rows = new Rows(client, project, view)
    const left = new AbortController()
    const getRows: IDatasource['getRows'] = ({ startRow, endRow, successCallback, failCallback }) =>
      void rows.page({ skip: startRow, first: endRow - startRow, signal: left.signal }).then(
        (page) => {
          const targets = page.map((row, at) => {
            const id = model.identity ? idOf(model, row) : `${startRow + at}`
            return { id, model, row }
          })
          const end = startRow + page.length
          const total = end < endRow ? end : known.current && Math.max(known.current, end)
          successCallback(targets, total)
        },
        (error: Error) => {
          failCallback()
          if (!left.signal.aborted) onFailure(error)
        },
      )
    onFailure(undefined)
    api.deselectAll()
    if (api.getGridOption('datasource')) api.ensureIndexVisible(0)
    api.setGridOption('datasource', { getRows })
    return () => left.abort()
  }, [api, addressOf(view)])

  // The rows stay where they are, and are replaced when the new ones arrive.
  useEffect(() => {
    onFailure(undefined)
    api?.deselectAll()
    api?.refreshInfiniteCache()
  }, [revision])

  useEffect(() => {
    if (count !== undefined) api?.setRowCount(count, true)
  }, [api, count, addressOf(view)])
}

/** The staged new rows, which stay above the others. The latest one gets the focus. */
function useNewRows(api: GridApi<Target> | undefined, model: ModelInfo): Target[] {
  const { changes } = useStudio()
  const added = [...changes.values()].filter((it) => it.kind === 'create' && it.model === model)
  const rows = useMemo(
    () => added.map(({ id }) => ({ id, model, row: {} })),
    [added.map(({ id }) => id).join()],
  )
  const before = useRef(rows.length)
  useEffect(() => {
    const first =
      model.fields.find((it) => it.mustBeGiven) ?? model.fields.find((it) => it.inCreate)
    if (api && first && rows.length > before.current) {
      api.ensureColumnVisible(first.name)
      setTimeout(() => api.isDestroyed() || api.setFocusedCell(rows.length - 1, first.name, 'top'))
    }
    before.current = rows.length
  }, [rows])
  return rows
}

function columnsOf(model: ModelInfo, { sort, hidden }: Scope): ColDef<Target>[] {
  return model.fields.map((info) => {
    const at = info.ordering ? sort.findIndex(({ field }) => field === info.name) : -1
    return {
      colId: info.name,
      headerName: info.name,
      hide: hidden.includes(info.name),
      initialWidth: widthOf(info),
      sortable: info.ordering !== undefined,
      sort: at < 0 ? null : sort[at]!.descending ? 'desc' : 'asc',
      sortIndex: at < 0 ? null : at,
      // The grid draws a cell again when this changes.
      valueGetter: ({ data }) => data,
      cellDataType: false,
      cellRenderer: Cell,
      cellRendererParams: { info },
      headerComponentParams: {
        innerHeaderComponent: Heading,
        innerHeaderComponentParams: { info, model },
      },
    }
  })
}

function sortOf(api: GridApi<Target>): Sort[] {
  return api
    .getColumnState()
    .filter(({ sort }) => sort)
    .sort((a, b) => (a.sortIndex ?? 0) - (b.sortIndex ?? 0))
    .map(({ colId, sort }) => ({ field: colId, descending: sort === 'desc' }))
}
