/** What {@link renderEditor} shows. */
export interface EditorOptions {
  /** The GraphQL URL, absolute or relative to the page. Default: the page's own URL. */
  readonly endpoint?: string
  /** What the editor holds on a first visit. */
  readonly query?: string
  /** The page's title. */
  readonly title?: string
}

/**
 * A GraphiQL page as one HTML string, about 1.5 MB, that loads nothing from the network. It runs
 * subscriptions over `graphql-transport-ws` at the same URL.
 *
 * @example
 * response.setHeader('content-type', 'text/html')
 * response.end(renderEditor({ endpoint: '/graphql' }))
 */
export function renderEditor({
  endpoint = '',
  query,
  title = 'GraphiQL',
}: EditorOptions = {}): string {
  // The build writes this module, and package.json names it. A bundler would not follow a file path.
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, and needed synchronously
  const assets = require('#editor-assets') as string
  const settings = JSON.stringify({ endpoint, query, title }).replaceAll('<', '\\u003c')
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>GraphiQL</title>
<style>body { margin: 0 } #editor { height: 100vh }</style>
${assets}
</head>
<body>
<div id="editor"></div>
<script>
const settings = ${settings}
const url = new URL(settings.endpoint, location.href).href.split('#')[0]
const fetcher = GraphiQL.createFetcher({
  url,
  subscriptionUrl: url.replace(/^http/, 'ws'),
  enableIncrementalDelivery: false,
})
document.title = settings.title
ReactDOM.createRoot(document.getElementById('editor')).render(
  React.createElement(GraphiQL, { fetcher, defaultQuery: settings.query, defaultEditorToolsVisibility: true }),
)
</script>
</body>
</html>
`
}
