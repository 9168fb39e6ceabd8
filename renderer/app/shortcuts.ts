import { MENUS } from '#shared/api/commands/menu'
import { act, isTyping } from './actions'
import { dialog } from './dialogs'

const isMac = navigator.userAgent.includes('Mac')
const SHORTCUTS = [...Object.values(MENUS).flat(), ['redo', 'Mod+Y'] as const]

export const shortcutText = (keys: string): string => keys.replace('Mod', isMac ? '⌘' : 'Ctrl')

/**
 * A key press as the menus write it, such as `Mod+Shift+Z`, whether or not Caps Lock is on. On a keyboard of another
 * script, a letter is known by its place.
 */
export function keysOf({ key = '', code, metaKey, ctrlKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = /^(?!\p{Script=Latin})\p{L}$/u.test(key) ? code.replace('Key', '') : key.toUpperCase()
  return [(isMac ? metaKey : ctrlKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+')
}

export function onShortcut(event: KeyboardEvent): void {
  const keys = keysOf(event)
  // Everything is saved already, and the browser would offer to save the page.
  if (keys === 'Mod+S') event.preventDefault()
  const [action] = SHORTCUTS.find(([, own]) => own === keys) ?? []
  if (!action || dialog.value || ((action === 'undo' || action === 'redo') && isTyping())) return
  event.preventDefault()
  act(action)
}
