import { Menu, type MenuItemConstructorOptions } from 'electron'
import { MENUS, type MenuAction, type MenuName } from '#shared/commands/menu'
import type { Translator } from '#shared/messages/translator'

/** The page handles the shortcuts itself in both hosts, so the menu only shows them. */
export function setMenu(t: Translator, send: (action: MenuAction) => void): void {
  const roles = (
    ...names: ('cut' | 'copy' | 'paste' | 'selectAll' | 'quit' | 'zoomIn' | 'zoomOut' | 'resetZoom')[]
  ): MenuItemConstructorOptions[] => [
    { type: 'separator' },
    ...names.map((role) => ({ role, label: t(`role.${role}`) })),
  ]
  const mac = process.platform === 'darwin'
  const extras: Record<MenuName, MenuItemConstructorOptions[]> = {
    file: mac ? [] : roles('quit'),
    edit: roles('cut', 'copy', 'paste', 'selectAll'),
    view: roles('zoomIn', 'zoomOut', 'resetZoom'),
    help: [],
  }
  const menus = (Object.keys(MENUS) as MenuName[]).map((name) => ({
    label: t(`menu.${name}`),
    submenu: [
      ...MENUS[name].map(([action, keys]) => ({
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
