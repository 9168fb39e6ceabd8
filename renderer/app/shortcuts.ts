import { MENUS } from '#shared/commands/menu'
import { act, isTyping } from './actions'
import { dialog } from './dialogs'

const isMac = navigator.userAgent.includes('Mac')
const SHORTCUTS = [...Object.values(MENUS).flat(), ['redo', 'Mod+Y'] as const]

export const shortcutText = (keys: string): string => keys.replace('Mod', isMac ? '⌘' : 'Ctrl')

export function onShortcut(event: KeyboardEvent): void {
  const keys = `${(isMac ? event.metaKey : event.ctrlKey) ? 'Mod+' : ''}${event.shiftKey ? 'Shift+' : ''}${event.key?.toUpperCase()}`
  // Everything is saved already, and the browser would offer to save the page.
  if (keys === 'Mod+S') event.preventDefault()
  const [action] = SHORTCUTS.find(([, own]) => own === keys) ?? []
  if (!action || event.altKey || dialog.value || ((action === 'undo' || action === 'redo') && isTyping())) return
  event.preventDefault()
  act(action)
}
