/** The page's stylesheet. Each kind of field has a shape as well as a colour. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f4f5f7, #14171c); --card: light-dark(#fff, #1f242c);
  --text: light-dark(#1b2330, #e4e8ee); --soft: light-dark(#5d6877, #9aa5b4);
  --edge: light-dark(#d3d8e0, #39414d); --line: light-dark(#98a2b1, #5f6b7b);
  --link: light-dark(#1856c2, #86b4ff); --match: light-dark(#fff0a8, #5a4b0c);
}
.exposed { --kind: light-dark(#2b8a57, #58c48b) }
.hidden { --kind: light-dark(#b8302a, #ff8f88) }
.computed { --kind: light-dark(#7440c4, #c3a2ff) }
.joined { --kind: light-dark(#a85a00, #ffb657) }
* { box-sizing: border-box }
body {
  margin: 0; height: 100vh; display: flex; flex-direction: column;
  background: var(--page); color: var(--text); font: 13px/1.45 system-ui, sans-serif;
}
button, input { font: inherit; color: inherit; background: none }
button { cursor: pointer }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }

header {
  display: flex; flex-wrap: wrap; align-items: center; gap: 8px; padding: 10px 20px;
  background: var(--card); border-bottom: 1px solid var(--edge);
}
h1 { margin: 0 8px 0 0; font-size: 15px; overflow-wrap: anywhere }
[type=search], header button { padding: 4px 10px; border: 1px solid var(--edge); border-radius: 6px }
header button[aria-pressed=true] { border-color: var(--kind); box-shadow: 0 0 0 1px var(--kind) }
header label { display: flex; align-items: center; gap: 3px; margin-left: 6px }
header p { margin: 0 0 0 auto; color: var(--soft) }
i { display: inline-block; width: 8px; height: 8px; margin-right: 7px; background: var(--kind) }
.exposed i { border-radius: 50%; scale: .75 }
.hidden i { height: 3px; vertical-align: middle }
.computed i { rotate: 45deg; scale: .85 }
.joined i { clip-path: polygon(0 0, 100% 50%, 0 100%); scale: 1.2 }

main { flex: 1; overflow: auto }
#map { position: relative; display: flex; gap: 64px; width: max-content; padding: 20px 56px 40px 20px }
svg { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none }
path { fill: none; stroke: var(--line); stroke-width: 1.25 }
path.joined { stroke: var(--kind); stroke-dasharray: 5 3 }
path.lit { stroke: var(--kind, var(--link)); stroke-width: 2.5 }
.column { display: flex; flex-direction: column; gap: 14px }
section {
  position: relative; min-width: 180px; padding-bottom: 4px; scroll-margin: 40px;
  background: var(--card); border: 1px solid var(--edge); border-radius: 8px;
}
section.selected { outline: 2px solid var(--link) }
h2 {
  display: flex; justify-content: space-between; align-items: baseline; gap: 12px;
  margin: 0 0 3px; padding: 5px 10px; font-size: 14px; border-bottom: 1px solid var(--edge);
}
h2 a { color: inherit }
.root h2 { background: var(--text); color: var(--card); border-radius: 7px 7px 0 0 }
.interface, .union { border-style: dashed; border-color: var(--line) }
small { font-size: 11.5px; font-weight: 400; opacity: .8 }
ul { margin: 0; padding: 0; list-style: none }
li { display: grid; grid-template-columns: auto auto; justify-content: space-between; column-gap: 14px; padding: 0 10px }
li code, li b { font: inherit; color: var(--soft) }
li > :nth-child(2) { text-align: right }
li small { grid-column: 1 / 3; max-width: 240px; padding-left: 15px; color: var(--kind) }
li.hidden, li.computed, li.joined { color: var(--kind) }
li.hidden { background: color-mix(in srgb, var(--kind) 8%, transparent) }
.match, li.match { background: var(--match) }
li.folded:not(.match) { display: none }
.selected li.folded, .open li.folded { display: grid !important }
.more button { padding: 0 0 0 15px; border: 0; color: var(--soft); font-style: italic }
.more button:hover { text-decoration: underline }
.selected .more, .open .more { display: none }
h2 em { display: none; gap: 8px; font: 12px system-ui, sans-serif }
h2 em i { margin-right: 3px }
.brief, .brief h2 { margin: 0; padding-bottom: 0 }
.brief h2 { padding: 5px 10px; border: 0; border-radius: 7px }
.brief em { display: flex }
.brief ul, .brief h2 small { display: none }
@media print { body { height: auto } main { overflow: visible } }
`
