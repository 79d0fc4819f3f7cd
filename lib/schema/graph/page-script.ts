/**
 * The page's behaviour. The whole map draws one line to each box, from where a client first reaches
 * it. Selecting a box, by the address's fragment so that Back works, shows it alone between the
 * boxes that lead to it and those it leads to, with every link.
 */
export const SCRIPT = `
const all = (selector, root = document) => [...root.querySelectorAll(selector)]
const [map, svg, message] = ['#map', 'svg', '[role=status]'].map((it) => all(it)[0])
const [search, typesOnly] = all('input')
const boxes = new Map(all('section').map((box) => [box.dataset.name, box]))
const overview = all('.column').map((column) => [...column.children])
const links = all('li[data-target]').map((row) => ({
  row, from: row.closest('section'), to: boxes.get(row.dataset.target),
}))
let status
let drawn = []

function render() {
  const selected = boxes.get(location.hash.replace('#type-', ''))
  const found = mark(search.value.trim().toLowerCase())
  for (const box of boxes.values()) {
    box.classList.toggle('selected', box === selected)
    box.classList.toggle('brief', selected ? box !== selected : typesOnly.checked && !found)
    box.style.marginTop = ''
  }
  const view = selected ? around(selected) : whole(found)
  map.replaceChildren(svg, ...view.columns.filter((it) => it.length > 0).map(column))
  if (selected || typesOnly.checked) level(view.links.filter(({ to }) => to !== selected))
  draw(view.links)
  message.innerHTML = selected ? '<a href="#">Show the whole schema</a> (Esc)'
    : found ? 'Found in ' + found.size + ' of ' + boxes.size + ' types.'
    : 'Select a type to see all its links.'
}

// Highlights what the search asks for, and gives the boxes that fit it and the legend.
function mark(text) {
  const found = new Set()
  const has = (element) => element.dataset.name.toLowerCase().includes(text)
  for (const box of boxes.values()) {
    box.querySelector('h2 a').classList.toggle('match', text !== '' && has(box))
    if (has(box) && !status) found.add(box)
    for (const row of all('li[data-name]', box)) {
      const fits = has(row) && (!status || row.classList.contains(status))
      row.classList.toggle('match', fits && text !== '')
      if (fits) found.add(box)
    }
  }
  return text || status ? found : undefined
}

function whole(found) {
  const first = new Map()
  for (const link of found ? [] : links) {
    const isParent = link.to.dataset.parent === link.from.dataset.name
    if (isParent && !first.has(link.to)) first.set(link.to, link)
  }
  const columns = overview.map((column) => column.filter((box) => !found || found.has(box)))
  return { columns, links: [...first.values()] }
}

// The boxes on the left are copies with just the fields that lead here, as one may be on both sides.
function around(box) {
  const outgoing = links.filter(({ from, to }) => from === box && to !== box)
  const sources = new Map()
  const incoming = links.filter(({ from, to }) => to === box && from !== box).map((link) => {
    if (!sources.has(link.from)) sources.set(link.from, emptyCopy(link.from))
    const from = sources.get(link.from)
    return { row: from.lastChild.appendChild(link.row.cloneNode(true)), from, to: box }
  })
  const targets = [...new Set(outgoing.map(({ to }) => to))]
  return { columns: [[...sources.values()], [box], targets], links: [...incoming, ...outgoing] }
}

function emptyCopy(box) {
  const copy = box.cloneNode()
  copy.removeAttribute('id')
  copy.classList.remove('brief')
  copy.append(box.querySelector('h2').cloneNode(true), document.createElement('ul'))
  return copy
}

function column(members) {
  const element = document.createElement('div')
  element.className = 'column'
  element.append(...members)
  return element
}

function endsOf({ row, from, to }) {
  const origin = map.getBoundingClientRect()
  const isBrief = from.classList.contains('brief')
  const [start, end] = [isBrief ? from : row, to].map((it) => it.getBoundingClientRect())
  return {
    x1: start.right - origin.left, y1: start.top - origin.top + (isBrief ? 16 : 10),
    x2: end.left - origin.left - 1, y2: end.top - origin.top + 16,
  }
}

// Moves each box down to where its line starts, if it stands above that.
function level(shown) {
  const done = new Set()
  for (const link of shown) {
    const { y1, y2 } = endsOf(link)
    if (y1 > y2 && !done.has(link.to)) link.to.style.marginTop = y1 - y2 + 'px'
    done.add(link.to)
  }
}

// Lines that pass each other in a gap get a lane each, in an order that keeps them from crossing.
// Those that share a start or an end share a lane.
function draw(shown) {
  drawn = shown.map((link) => ({ ...link, ...endsOf(link) }))
  const place = ({ y1, y2 }) => (y2 > y1 ? -y1 : y1)
  const gaps = new Map()
  for (const line of drawn.toSorted((a, b) => place(a) - place(b))) {
    const gap = gaps.get(line.to.parentElement) ?? { lines: [], lanes: 1 }
    gaps.set(line.to.parentElement, gap)
    const shares = (other) => other.y1 === line.y1 || other.to === line.to
    const passed = gap.lines.filter((other) => overlap(line, other))
    line.lane = passed.find(shares)?.lane ?? passed.reduce((lane, it) => Math.max(lane, it.lane + 1), 0)
    line.gap = gap
    gap.lanes = Math.max(gap.lanes, line.lane + 1)
    gap.lines.push(line)
  }
  svg.innerHTML = drawn.map(pathOf).join('')
}

function overlap(a, b) {
  return Math.min(a.y1, a.y2) <= Math.max(b.y1, b.y2) && Math.min(b.y1, b.y2) <= Math.max(a.y1, a.y2)
}

function pathOf({ row, x1, y1, x2, y2, lane, gap }) {
  const x = x1 + ((x2 - x1 - 6) * (lane + 1)) / (gap.lanes + 1)
  const turn = Math.max(-4, Math.min(4, (y2 - y1) / 2))
  const steps = ['M', x1, y1, 'H', x - 4, 'q4 0 4', turn, 'V', y2 - turn, 'q0', turn, 4, turn, 'H', x2]
  const kind = row.classList.contains('joined') ? 'joined' : ''
  return '<path class="' + kind + '" d="' + steps.join(' ') + 'm-5 -4 5 4 -5 4"/>'
}

function showAll() {
  if (location.hash) location.hash = ''
  else render()
}

document.addEventListener('click', ({ target }) => {
  const button = target.closest('button')
  if (button?.dataset.status) {
    status = status === button.dataset.status ? undefined : button.dataset.status
    for (const it of all('[data-status]')) it.setAttribute('aria-pressed', it.dataset.status === status)
    showAll()
  } else if (button) {
    button.closest('section').classList.add('open')
    render()
  }
})
map.addEventListener('pointerover', ({ target }) => {
  const [row, title] = [target.closest('li'), target.closest('h2')]
  drawn.forEach((line, i) => {
    svg.children[i].classList.toggle('lit', line.row === row || line.to === title?.parentElement)
  })
})
document.addEventListener('keydown', ({ key }) => key === 'Escape' && showAll())
search.addEventListener('input', showAll)
typesOnly.addEventListener('change', showAll)
addEventListener('hashchange', () => {
  render()
  requestAnimationFrame(() => map.parentElement.scrollTo(0, 0))
})
render()
`
