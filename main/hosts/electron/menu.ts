import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'
import type { HostEvent } from '#shared/api/commands/bridge'
import { isChosen, MENUS, type MenuName } from '#shared/api/commands/menu'
import type { AppSettings } from '#shared/api/commands/settings'
import type { Translator } from '#shared/words/translator'

type Role = 'cut' | 'copy' | 'paste' | 'quit' | 'close' | 'zoomIn' | 'zoomOut' | 'resetZoom'
const SEPARATOR = { type: 'separator' } as const

/** Marks, with `&`, the key that opens each menu together with Alt: its first plain letter that no earlier menu took. */
function withAccessKeys(labels: string[]): string[] {
  const taken = new Set<string>()
  return labels.map((label) => {
    const at = [...label.toLowerCase()].findIndex((letter) => /[a-z]/.test(letter) && !taken.has(letter))
    taken.add(label[at].toLowerCase())
    return `${label.slice(0, at)}&${label.slice(at)}`
  })
}

/** The page handles the shortcuts itself in both hosts, so the menu only shows them. */
export function setMenu(t: Translator, theme: AppSettings['theme'], tell: (event: HostEvent) => void): void {
  const roles = (...names: Role[]): MenuItemConstructorOptions[] => [
    SEPARATOR,
    ...names.map((role) => ({ role, label: t(`role.${role}`) })),
  ]
  const mac = process.platform === 'darwin'
  const extras: Record<MenuName, MenuItemConstructorOptions[]> = {
    file: roles(mac ? 'close' : 'quit'),
    edit: [
      ...roles('cut', 'copy', 'paste'),
      // Electron's own role selects only text, and the sheet's cells are not text.
      {
        label: t('role.selectAll'),
        accelerator: 'CmdOrCtrl+A',
        registerAccelerator: false,
        click: () => tell({ kind: 'selectAll' }),
      },
    ],
    view: roles('zoomIn', 'zoomOut', 'resetZoom'),
    help: [],
  }
  const names = Object.keys(MENUS) as MenuName[]
  const labels = withAccessKeys(names.map((name) => t(`menu.${name}`)))
  const menus = names.map((name, at) => ({
    label: labels[at],
    submenu: [
      ...MENUS[name].flatMap(([action, keys]): MenuItemConstructorOptions[] => {
        const checked = isChosen(action, theme, t.language)
        const item: MenuItemConstructorOptions = {
          id: action,
          label: t(`menu.${action}`),
          accelerator: keys.replace('Mod', 'CmdOrCtrl') || undefined,
          registerAccelerator: false,
          ...(checked !== undefined && { type: 'radio', checked }),
          click: () => tell({ kind: 'menu', action }),
        }
        // A separator makes the languages a group of their own.
        return action === 'english' ? [SEPARATOR, item] : [item]
      }),
      ...extras[name],
    ],
  }))
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ role: 'appMenu' as const }] : []),
      ...menus,
      ...(mac ? [{ role: 'windowMenu' as const }] : []),
    ]),
  )
}

export function enableMenu(actions: readonly string[]): void {
  for (const [action] of Object.values(MENUS).flat()) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(action)
    if (item) item.enabled = actions.includes(action)
  }
}

/** Electron has no right-click menu of its own. */
export function addContextMenu(window: BrowserWindow, words: () => Translator): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && selectionText === '') return
    const { canCut, canCopy, canPaste, canSelectAll } = editFlags
    const can = { cut: canCut, copy: canCopy, paste: canPaste, selectAll: canSelectAll }
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const)
    Menu.buildFromTemplate(roles.map((role) => ({ role, label: words()(`role.${role}`), enabled: can[role] }))).popup({
      window,
    })
  })
}
