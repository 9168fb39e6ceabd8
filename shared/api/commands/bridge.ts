import type { Download, Reply } from './commands'
import type { MenuAction } from './menu'

/** What the main process tells a window unasked. On `closing`, of the window or its project, it saves what is being typed and answers. */
export type HostEvent = { kind: 'menu'; action: MenuAction } | { kind: 'changed' | 'closing' | 'selectAll' }

const DATA = ['csv', 'tsv', 'txt', 'dat', 'xlsx', 'xlsm', 'xls', 'ods']

/** The endings that each kind of file dialog offers. A project that is picked as `any` is opened. */
export const PICKED_FILES = {
  data: DATA,
  any: [...DATA, 'fishdown'],
  project: ['fishdown'],
  picture: ['png', 'jpg', 'jpeg', 'webp'],
}
export type Picking = keyof typeof PICKED_FILES

export interface Copied {
  text?: string
  html?: string
  png?: Uint8Array
}

/**
 * What Electron's preload script puts on the window. Dialogs and the clipboard are the main process', since a page may
 * use its own only just after a click or key, which a native menu is not.
 */
export interface Bridge {
  invoke: (request: unknown) => Promise<unknown>
  on: (listener: (event: HostEvent) => void) => void
  /** Opens a dropped project file where it lies. The value is false for one that lies on no disk. */
  drop: (file: File) => Promise<Reply>
  /** The value is the file's name and bytes, or null. */
  pick: (kind: Picking) => Promise<Reply>
  /** The value is the path that was written, or null. */
  save: (download: Download) => Promise<Reply>
  /** Shows the file that was last saved, in its folder. */
  reveal: () => Promise<Reply>
  copy: (copied: Copied) => Promise<Reply>
  /** Names the menu items that can be used now. */
  enable: (actions: MenuAction[]) => Promise<Reply>
  /** Answers `closing`. */
  closable: (saved: boolean) => Promise<Reply>
}
