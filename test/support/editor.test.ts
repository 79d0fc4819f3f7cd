import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { renderEditor } from 'graphql-bindery'

test('the page refers to no other file', () => {
  const page = renderEditor()
  const markup = page.replace(/<script>[^]*?<\/script>/g, '')
  expect(page).toContain('.GraphiQL=')
  expect(markup.match(/\b(src|href)=\S*|url\((?!["']?data:)|@import/g)).toEqual(['href="data:,">'])
})

test('its settings stay text, and reach the editor', () => {
  const query = '{ a(text: "</script><!-- ${1} \\" \u2028") }'
  const page = renderEditor({ endpoint: '/api?x=1', query, title: '</title><b>' })
  const script = [...page.matchAll(/<script>([^]*?)<\/script>/g)].at(-1)[1]
  const document = { getElementById: () => null }
  let props
  runInNewContext(script, {
    URL,
    document,
    location: { href: 'https://example.com/editor#top' },
    GraphiQL: { createFetcher: (options) => options },
    React: { createElement: (_, given) => (props = given) },
    ReactDOM: { createRoot: () => ({ render() {} }) },
  })
  expect(document.title).toBe('</title><b>')
  expect(props.defaultQuery).toBe(query)
  expect(props.fetcher.url).toBe('https://example.com/api?x=1')
  expect(props.fetcher.subscriptionUrl).toBe('wss://example.com/api?x=1')
})
