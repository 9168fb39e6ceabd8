import type { Language } from '../../words/message'
import type { AppSettings } from './settings'

/** The menus, which Electron draws natively and the browser window draws itself. `Mod` is Ctrl, or Command on a Mac. */
export const MENUS = {
  file: [
    ['new', 'Mod+N'],
    ['open', 'Mod+O'],
    ['import', 'Mod+I'],
    ['copyIn', ''],
    ['rename', ''],
    ['copy', 'Mod+Shift+S'],
    ['backups', ''],
    ['close', ''],
  ],
  edit: [
    ['undo', 'Mod+Z'],
    ['redo', 'Mod+Shift+Z'],
    ['history', 'Mod+Shift+H'],
  ],
  view: [
    ['light', ''],
    ['dark', ''],
    ['system', ''],
    ['english', ''],
    ['french', ''],
  ],
  help: [
    ['guide', 'F1'],
    ['selfCheck', ''],
    ['about', ''],
  ],
} as const

export type MenuName = keyof typeof MENUS
export type MenuAction = (typeof MENUS)[MenuName][number][0]

/** Whether an item that is one of several choices is the present one. Other items give undefined. */
export function isChosen(action: MenuAction, theme: AppSettings['theme'], language: Language): boolean | undefined {
  if (!MENUS.view.some(([choice]) => choice === action)) return undefined
  return action === theme || action === (language === 'fr' ? 'french' : 'english')
}
