import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'
import { MENUS, type MenuAction, type MenuName } from '#shared/commands/menu'
import type { Translator } from '#shared/messages/translator'

/** The page handles the shortcuts itself in both hosts, so the menu only shows them. */
export function setMenu(t: Translator, send: (action: MenuAction) => void): void {
  const roles = (
    ...names: ('cut' | 'copy' | 'paste' | 'selectAll' | 'quit' | 'close' | 'zoomIn' | 'zoomOut' | 'resetZoom')[]
  ): MenuItemConstructorOptions[] => [
    { type: 'separator' },
    ...names.map((role) => ({ role, label: t(`role.${role}`) })),
  ]
  const mac = process.platform === 'darwin'
  const extras: Record<MenuName, MenuItemConstructorOptions[]> = {
    file: roles(mac ? 'close' : 'quit'),
    edit: roles('cut', 'copy', 'paste', 'selectAll'),
    view: roles('zoomIn', 'zoomOut', 'resetZoom'),
    help: [],
  }
  const menus = (Object.keys(MENUS) as MenuName[]).map((name) => ({
    label: t(`menu.${name}`),
    submenu: [
      ...MENUS[name].map(([action, keys]) => ({
        id: action,
        label: t(`menu.${action}`),
        accelerator: keys.replace('Mod', 'CmdOrCtrl') || undefined,
        registerAccelerator: false,
        click: () => send(action),
      })),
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
