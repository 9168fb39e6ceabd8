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
    ['about', ''],
  ],
} as const

export type MenuName = keyof typeof MENUS
export type MenuAction = (typeof MENUS)[MenuName][number][0]

/** What the main process tells a window unasked. */
export type HostEvent = { kind: 'menu'; action: MenuAction } | { kind: 'changed' }

/** What Electron's preload script puts on the window. */
export interface Bridge {
  invoke: (request: unknown) => Promise<unknown>
  on: (listener: (event: HostEvent) => void) => void
  /** Opens a dropped project file where it lies. */
  drop: (file: File) => Promise<void>
}
