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
