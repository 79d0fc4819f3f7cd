import dagre from '@dagrejs/dagre'
import { Checkbox } from '@mantine/core'
import { KeyRound, ZoomIn, ZoomOut } from 'lucide-react'
import { useEffect, useMemo, useRef, useState } from 'react'
import type { ReactNode } from 'react'
import type { ModelInfo, RelationInfo } from '../../lib/studio/protocol'
import { typeName } from '../data/models'
import { allRowsOf } from '../data/view'
import { useLink, useStudio } from '../state/studio'
import { IconButton } from './icon-button'

/** In pixels, as the stylesheet has them. */
const BOX = { width: 232, head: 36, line: 22, padding: 10 }

/** The straight end of a line, on which its fork sits. */
const STUB = 13

/** With more, the picture starts with keys and relations only. */
const FEW_MODELS = 10

interface Point {
  readonly x: number
  readonly y: number
}

interface Picture {
  readonly width: number
  readonly height: number
  readonly boxes: readonly (Point & { model: ModelInfo })[]
  readonly lines: readonly { from: ModelInfo; field: RelationInfo; path: string; many: boolean }[]
}

/** The models as boxes, with a line for each relation. A fork marks an end with many rows. */
export function SchemaTab(): ReactNode {
  const { project, view } = useStudio()
  const link = useLink()
  const [whole, setWhole] = useState(project.models.length <= FEW_MODELS)
  const { width, height, boxes, lines } = useMemo(
    () => layOut(whole ? project.models : project.models.map(outlineOf)),
    [project, whole],
  )
  const [zoom, setZoom] = useState(1)
  const [lit, setLit] = useState<string>()
  const current = useRef<HTMLAnchorElement>(null)
  useEffect(
    () => void current.current?.scrollIntoView({ block: 'center', inline: 'center' }),
    [whole],
  )
  return (
    <>
      <div className="schema" tabIndex={0}>
        <div className="schema-map" style={{ width, height, zoom }}>
          <svg width={width} height={height} aria-hidden>
            <marker
              id="many"
              viewBox="-12 -7 12 14"
              markerWidth="12"
              markerHeight="14"
              markerUnits="userSpaceOnUse"
              orient="auto-start-reverse"
            >
              <path d="M0 -6L-11 0L0 6" />
            </marker>
            {lines.map(({ from, field, path, many }) => (
              <path
                key={`${from.name}.${field.name}`}
                d={path}
                data-lit={lit === from.name || lit === field.target || undefined}
                markerStart={many ? 'url(#many)' : undefined}
                markerEnd={field.list ? 'url(#many)' : undefined}
              />
            ))}
          </svg>
          {boxes.map(({ model, x, y }) => (
            <a
              key={model.name}
              ref={model.name === view.model ? current : undefined}
              className="schema-box"
              style={{ left: x, top: y, width: BOX.width }}
              onMouseEnter={() => setLit(model.name)}
              onMouseLeave={() => setLit(undefined)}
              {...link({ ...allRowsOf(model.name), tab: 'data' })}
            >
              <h3 className="clip">{model.name}</h3>
              {model.fields.map((field) => (
                <div key={field.name} className="row" data-kind={field.kind}>
                  <span className="clip">{field.name}</span>
                  {model.identity?.fields.includes(field.name) && <KeyRound />}
                  <small className="grow clip">{typeName(field)}</small>
                </div>
              ))}
            </a>
          ))}
        </div>
      </div>
      <div className="row schema-zoom">
        <Checkbox mx="xs" label="All fields" checked={whole} onChange={() => setWhole(!whole)} />
        <IconButton label="Zoom out" onClick={() => setZoom(Math.max(zoom / 1.25, 0.2))}>
          <ZoomOut />
        </IconButton>
        <IconButton label="Zoom in" onClick={() => setZoom(Math.min(zoom * 1.25, 2))}>
          <ZoomIn />
        </IconButton>
      </div>
    </>
  )
}

function outlineOf(model: ModelInfo): ModelInfo {
  const fields = model.fields.filter(
    ({ kind, name }) => kind === 'relation' || model.identity?.fields.includes(name),
  )
  return { ...model, fields }
}

function layOut(models: readonly ModelInfo[]): Picture {
  const graph = new dagre.graphlib.Graph({ multigraph: true })
  graph.setGraph({ rankdir: 'LR', ranksep: 96, nodesep: 28, marginx: 32, marginy: 32 })
  for (const { name, fields } of models) {
    graph.setNode(name, {
      width: BOX.width,
      height: BOX.head + fields.length * BOX.line + BOX.padding,
    })
  }
  // Each relation is drawn once, from its list side if it has one.
  const drawn = new Set<string>()
  const relations = models
    .flatMap((from) =>
      from.fields.flatMap((field) => (field.kind === 'relation' ? { from, field } : [])),
    )
    .sort((a, b) => Number(b.field.list) - Number(a.field.list))
    .filter(
      ({ from, field }) =>
        !drawn.has(`${field.target}.${field.back}`) && drawn.add(`${from.name}.${field.name}`),
    )
  for (const { from, field } of relations) {
    if (field.target !== from.name) graph.setEdge(from.name, field.target, {}, field.name)
  }
  dagre.layout(graph)

  const corner = (name: string): Point => {
    const { x, y, width, height } = graph.node(name)
    return { x: x - width / 2, y: y - height / 2 }
  }
  const port = (model: ModelInfo, field: string | undefined, onRight: boolean): Point => {
    const [{ x, y }, at] = [
      corner(model.name),
      model.fields.findIndex(({ name }) => name === field),
    ]
    const down = at < 0 ? BOX.head / 2 : BOX.head + BOX.padding / 2 + (at + 0.5) * BOX.line
    return { x: x + (onRight ? BOX.width : 0), y: y + down }
  }
  const lines = relations.map(({ from, field }) => {
    const to = models.find(({ name }) => name === field.target)!
    const many = to.fields.find(({ name }) => name === field.back)?.list ?? !field.list
    const forward = corner(from.name).x <= corner(to.name).x
    const [start, end] = [
      port(from, field.name, forward),
      port(to, field.back, to === from || !forward),
    ]
    if (to === from) {
      const drop = end.y - start.y
      const path = `M${start.x} ${start.y} h${STUB} c16 0 16 ${drop} 0 ${drop} h${-STUB}`
      return { from, field, many, path }
    }
    // The layout's own bends keep a long line clear of the boxes that it passes.
    const bends = graph.edge(from.name, to.name, field.name).points.slice(2, -2)
    const side = (BOX.width / 2) * (forward ? 1 : -1)
    const stub = forward ? STUB : -STUB
    const passes = bends
      .filter((_, at) => at % 2 === 0)
      .flatMap(({ x, y }) => [
        { x: x - side, y },
        { x: x + side, y },
      ])
    return {
      from,
      field,
      many,
      path: curveThrough([start, aside(start, stub), ...passes, aside(end, -stub), end]),
    }
  })
  const { width = 0, height = 0 } = graph.graph()
  return { width, height, lines, boxes: models.map((model) => ({ model, ...corner(model.name) })) }
}

function aside({ x, y }: Point, by: number): Point {
  return { x: x + by, y }
}

function curveThrough(points: readonly Point[]): string {
  const parts = points.map(({ x, y }, at) => {
    const last = points[at - 1]
    return last ? `C${(last.x + x) / 2} ${last.y} ${(last.x + x) / 2} ${y} ${x} ${y}` : `M${x} ${y}`
  })
  return parts.join(' ')
}
