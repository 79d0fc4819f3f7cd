import { Button, Loader, Notification, Tabs } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { Braces, Network, SearchX, Table2, Unplug } from 'lucide-react'
import { useEffect } from 'react'
import type { ReactNode } from 'react'
import type { Client } from './data/client'
import type { View } from './data/view'
import { Blank } from './panels/blank'
import { Browser } from './panels/browser'
import { ChangesBar } from './panels/changes-bar'
import { QueryTab } from './panels/query-tab'
import { SchemaTab } from './panels/schema-tab'
import { Sidebar } from './panels/sidebar'
import { ViewAs } from './panels/view-as'
import { StudioProvider, useStudio } from './state/studio'

const NOTICE_TIME = 4000

export function App({ client }: { client: Client }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['project'],
    queryFn: () => client.project(),
    structuralSharing: false,
  })
  if (error) {
    return (
      <Blank icon={<Unplug />} title="Studio cannot open the project" text={error.message}>
        <Button onClick={() => location.reload()}>Try again</Button>
      </Blank>
    )
  }
  if (!data) return <Blank icon={<Loader size="sm" />} title="Opening the project" />
  return (
    <StudioProvider project={data} client={client}>
      <Frame />
    </StudioProvider>
  )
}

function Frame(): ReactNode {
  const { project, view, go } = useStudio()
  const model = project.models.find(({ name }) => name === view.model)
  useEffect(() => void (document.title = `${view.model} · Bindery Studio`), [view.model])
  return (
    <div className="frame">
      <Sidebar />
      <Tabs
        renderRoot={(props) => <main {...props} />}
        className="main"
        keepMounted={false}
        value={view.tab}
        onChange={(tab) => go({ tab: tab as View['tab'] })}
      >
        <header className="top" data-viewing={view.viewer !== undefined || undefined}>
          <Tabs.List>
            <Tabs.Tab value="data" leftSection={<Table2 />}>
              Data
            </Tabs.Tab>
            <Tabs.Tab value="query" leftSection={<Braces />}>
              Query
            </Tabs.Tab>
            <Tabs.Tab value="schema" leftSection={<Network />}>
              Schema
            </Tabs.Tab>
          </Tabs.List>
          <ViewAs />
        </header>
        <Tabs.Panel value="data" className="panel">
          {model ? (
            <Browser key={model.name} model={model} />
          ) : (
            <Blank
              icon={<SearchX />}
              title={`There is no model named ${view.model}`}
              text="Choose one on the left."
            />
          )}
        </Tabs.Panel>
        <Tabs.Panel value="query" className="panel">
          <QueryTab />
        </Tabs.Panel>
        <Tabs.Panel value="schema" className="panel">
          <SchemaTab />
        </Tabs.Panel>
        <ChangesBar />
      </Tabs>
      <Notice />
    </div>
  )
}

function Notice(): ReactNode {
  const { notice, notify } = useStudio()
  useEffect(() => {
    if (!notice || notice.failed) return undefined
    const timer = setTimeout(() => notify(undefined), NOTICE_TIME)
    return () => clearTimeout(timer)
  }, [notice])
  return (
    notice && (
      <Notification
        className="notice"
        withBorder
        color={notice.failed ? 'red' : 'teal'}
        closeButtonProps={{ 'aria-label': 'Dismiss' }}
        onClose={() => notify(undefined)}
      >
        {notice.text}
      </Notification>
    )
  )
}
