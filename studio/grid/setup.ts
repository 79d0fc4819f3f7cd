import {
  CellApiModule,
  ColumnApiModule,
  ColumnAutoSizeModule,
  InfiniteRowModelModule,
  ModuleRegistry,
  PinnedRowModule,
  RowSelectionModule,
  ScrollApiModule,
  themeQuartz,
} from 'ag-grid-community'
import type { GridOptions } from 'ag-grid-community'
import type { FieldInfo, ValueType } from '../../lib/studio/protocol'
import type { Target } from '../data/changes'
import { typeName } from '../data/models'
import { UndoCell } from './cell'

ModuleRegistry.registerModules([
  CellApiModule,
  ColumnApiModule,
  ColumnAutoSizeModule,
  InfiniteRowModelModule,
  PinnedRowModule,
  RowSelectionModule,
  ScrollApiModule,
])

const WIDTHS: Partial<Record<ValueType, number>> = {
  ID: 130,
  UUID: 170,
  String: 200,
  Json: 220,
  DateTime: 172,
  Enum: 124,
}

/** The colours are the page's variables, so the grid follows its theme. */
const theme = themeQuartz.withParams({
  browserColorScheme: 'inherit',
  backgroundColor: 'var(--page)',
  foregroundColor: 'var(--text)',
  accentColor: 'var(--accent)',
  borderColor: 'var(--edge)',
  headerBackgroundColor: 'var(--raised)',
  rowHoverColor: 'var(--hover)',
  rowBorder: { color: 'var(--line)' },
  columnBorder: { color: 'var(--line)' },
  headerColumnResizeHandleColor: 'var(--edge)',
  headerColumnResizeHandleWidth: 1,
  headerColumnResizeHandleHeight: '100%',
  fontFamily: 'inherit',
  fontSize: 13,
  headerFontSize: 13,
  iconSize: 14,
  cellHorizontalPadding: 12,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
})

/** Only the rows in sight are drawn, and only the blocks near them are read and kept. */
export const GRID_OPTIONS: GridOptions<Target> = {
  theme,
  rowModelType: 'infinite',
  cacheBlockSize: 100,
  maxBlocksInCache: 30,
  blockLoadDebounceMillis: 60,
  infiniteInitialRowCount: 12,
  rowHeight: 34,
  headerHeight: 36,
  animateRows: false,
  suppressDragLeaveHidesColumns: true,
  suppressFieldDotNotation: true,
  maintainColumnOrder: true,
  selectionColumnDef: { pinned: 'left', width: 40, maxWidth: 40, cellRenderer: UndoCell },
}

/** Wide enough for the heading, and for a usual value. */
export function widthOf(field: FieldInfo): number {
  const usual =
    field.kind === 'relation'
      ? field.list
        ? 130
        : 170
      : field.list
        ? 180
        : field.isLabel
          ? 270
          : (WIDTHS[field.type] ?? 96)
  return Math.max(usual, Math.ceil(52 + field.name.length * 7.4 + typeName(field).length * 6))
}
