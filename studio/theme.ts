import { createTheme } from '@mantine/core'
import type { KeyboardEvent } from 'react'

const small = { defaultProps: { size: 'xs' } }

const dialog = {
  closeButtonProps: { 'aria-label': 'Close' },
  // One-letter shortcuts must not act on the page behind.
  onKeyDown: (event: KeyboardEvent) =>
    void (event.ctrlKey || event.metaKey || event.stopPropagation()),
}

export const theme = createTheme({
  primaryColor: 'indigo',
  primaryShade: { light: 7, dark: 7 },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: "Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif",
  fontSizes: { xs: '13px', sm: '13px', md: '14px' },
  colors: {
    // prettier-ignore
    dark: ['#e3e6ec', '#b9bfcb', '#939bab', '#6b7384', '#363c49', '#2b303b', '#20242d', '#171a21', '#12151b', '#0d0f14'],
  },
  components: {
    Button: small,
    Checkbox: small,
    NativeSelect: small,
    Textarea: small,
    TextInput: small,
    Popover: { defaultProps: { shadow: 'lg', transitionProps: { duration: 0 } } },
    Menu: { defaultProps: { shadow: 'lg' } },
    Modal: { defaultProps: { ...dialog, radius: 'md', yOffset: '14vh' } },
    Drawer: { defaultProps: dialog },
    Tooltip: { defaultProps: { openDelay: 400, fz: 12 } },
  },
})
