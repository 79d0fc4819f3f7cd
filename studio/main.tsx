import '@mantine/core/styles.css'
import './styles/frame.css'
import './styles/grid.css'
import './styles/panels.css'
import './styles/sidebar.css'
import { MantineProvider } from '@mantine/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { Client } from './data/client'
import { theme } from './theme'

/** Moves the token from the address to storage, so that a link to a view can be shared without it. */
function takeToken(): string {
  const given = new URLSearchParams(location.hash.slice(1)).get('token')
  if (given) {
    localStorage.setItem('token', given)
    history.replaceState(null, '', location.pathname + location.search)
  }
  return localStorage.getItem('token') ?? ''
}

// Opening the printed address in a tab that shows Studio changes only the fragment.
addEventListener('hashchange', () => location.reload())

const queries = new QueryClient({
  defaultOptions: { queries: { retry: false, refetchOnWindowFocus: false, networkMode: 'always' } },
})

createRoot(document.getElementById('studio')!).render(
  <MantineProvider theme={theme} defaultColorScheme="auto">
    <QueryClientProvider client={queries}>
      <App client={new Client(location.origin, takeToken())} />
    </QueryClientProvider>
  </MantineProvider>,
)
