/** Each action with its keys. `Mod` is Ctrl, or ⌘ on macOS. */
export const SHORTCUTS = [
  ['Find a model', 'Mod K'],
  ['Search the rows', '/'],
  ['Add a filter', 'F'],
  ['Add a row', 'N'],
  ['Read again', 'R'],
  ['Go to the grid', 'G'],
  ['Move between cells', '← ↑ ↓ →'],
  ['Open a cell, or sort by a heading', 'Enter'],
  ['Sort by one more column', 'Shift Enter'],
  ['Follow a relation', 'O'],
  ['Copy a cell', 'Mod C'],
  ['Select a row', 'Space'],
  ['Delete the selected rows', 'Delete'],
  ['Save the staged changes', 'Mod S'],
] as const
