// A stand-in for the `electron` module, under which the built host runs in Node. Its window is a page in Chromium, which
// the test's process holds. It is typed against Electron's own definitions, but it is not Electron.
import { EventEmitter } from 'node:events'
import { isAbsolute } from 'node:path'
import type * as Real from 'electron'
import { channel } from './channel'

type Options = Real.MenuItemConstructorOptions
type Invoked = Parameters<Real.IpcMain['handle']>[1]

/** The part of Electron that is to fail, if any. */
const fault = process.env.STAND_IN_FAULT
const handlers = new Map<string, Invoked>()
const schemes = new Map<string, Parameters<Real.Protocol['handle']>[1]>()
let window: BrowserWindow | undefined
let copied: ClipboardItem[] = []
let ready = false

/** Says whether a listener prevented the event. */
function prevented(emitter: EventEmitter, name: string, ...args: unknown[]): boolean {
  let stopped = false
  emitter.emit(name, { preventDefault: () => (stopped = true) }, ...args)
  return stopped
}

const itemsOf = (template: Options[]): Options[] =>
  template.flatMap((item) =>
    Array.isArray(item.submenu) ? itemsOf(item.submenu) : item.type === 'separator' ? [] : item,
  )

const listed = (template: Options[]): unknown =>
  itemsOf(template).map(({ label, role, enabled = true }) => ({ label, role, enabled }))

const ask = channel(process, {
  async fetch(url: string) {
    const response = await schemes.get(new URL(url).protocol.slice(0, -1))?.(new Request(url))
    return (
      response && {
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: await response.bytes(),
      }
    )
  },
  invoke: (name: string, origin: string, args: unknown[]) =>
    handlers.get(name)?.(
      { sender: window?.webContents, senderFrame: { origin } } as unknown as Real.IpcMainInvokeEvent,
      ...args,
    ),
  menu: () => listed(Menu.current?.template ?? []),
  click(label: string) {
    const item = itemsOf(Menu.current?.template ?? []).find((one) => one.label === label)
    if (!item || item.enabled === false) throw new Error(`The menu has no usable item "${label}"`)
    if (item.role === 'quit') return app.quit()
    return item.role ? ask('role', item.role) : item.click?.(item as unknown as Real.MenuItem, undefined, {})
  },
  clipboard: async () =>
    Object.fromEntries(
      await Promise.all(
        copied
          .flatMap(({ items }) => Object.entries(items))
          .map(async ([type, data]) => [type, typeof data === 'string' ? data : await (data as Blob).bytes()]),
      ),
    ),
  setClipboard: (text: string) => void (copied = [new ClipboardItem({ 'text/plain': text })]),
  close: () => window?.close(),
  emit: (target: 'app' | 'window' | 'page', name: string, ...args: unknown[]) =>
    window && prevented({ app, window, page: window.webContents }[target], name, ...args),
})
process.on('disconnect', () => process.exit(1))

/** "ready" follows the loading of the main module. */
const { promise: whenReady, resolve: becomeReady } = Promise.withResolvers<undefined>()
process.once('stand-in-loaded', () => ((ready = true), becomeReady(undefined)))
function beforeReady(what: string): void {
  if (ready) throw new Error(`${what} must be called before the app is ready`)
}

export const app: EventEmitter & Pick<Real.App, 'quit'> = Object.assign(new EventEmitter(), {
  whenReady: () => whenReady,
  getLocale: () => 'en-CA',
  getPath(name) {
    if (fault === name || !process.env.STAND_IN_DOCUMENTS) throw new Error(`Failed to get '${name}' path`)
    return process.env.STAND_IN_DOCUMENTS
  },
  setPath(_, path) {
    if (!isAbsolute(path)) throw new Error('Path must be absolute')
  },
  requestSingleInstanceLock: () => fault !== 'second-instance',
  quit() {
    if (prevented(app, 'before-quit')) return
    if (window) return window.close()
    if (!prevented(app, 'will-quit')) process.exit(0)
  },
  // What was asked of the test's process must reach it first.
  exit: (code) => void ask('ping').then(() => process.exit(code)),
} satisfies Partial<Real.App>)

export class BrowserWindow
  extends EventEmitter
  implements
    Pick<
      Real.BrowserWindow,
      | 'loadURL'
      | 'close'
      | 'destroy'
      | 'show'
      | 'focus'
      | 'maximize'
      | 'restore'
      | 'isMaximized'
      | 'isMinimized'
      | 'getNormalBounds'
    >
{
  webContents = Object.assign(new EventEmitter(), {
    send: (name, ...args) => void ask('send', name, args).catch((error) => ask('note', 'fault', String(error))),
    setWindowOpenHandler: () => undefined,
  } satisfies Partial<Real.WebContents>)

  constructor(private readonly options: Real.BrowserWindowConstructorOptions) {
    super()
    if (!ready || fault === 'window') throw new Error('Cannot create a BrowserWindow')
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    window = this
  }

  async loadURL(url: string): Promise<void> {
    if (fault === 'load') throw new Error(`ERR_FAILED (-2) loading '${url}'`)
    await ask('load', url, this.options.webPreferences)
    this.emit('ready-to-show')
  }

  close(): void {
    if (!prevented(this, 'close')) this.destroy()
  }

  destroy(): void {
    window = undefined
    this.emit('closed')
    app.emit('window-all-closed')
  }

  show = (): void => void ask('note', 'shown')
  maximize = this.show
  focus = (): void => undefined
  restore = this.focus
  isMaximized = (): boolean => false
  isMinimized = (): boolean => false
  getNormalBounds = (): Real.Rectangle => ({ x: 0, y: 0, width: 1366, height: 768 })
}

export class Menu implements Pick<Real.Menu, 'popup' | 'getMenuItemById'> {
  static current: Menu | null = null
  static buildFromTemplate = (template: Options[]): Menu => new Menu(template)
  static setApplicationMenu = (menu: Menu): void => void (Menu.current = menu)
  static getApplicationMenu = (): Menu | null => Menu.current

  constructor(readonly template: Options[]) {}

  popup = (): void => void ask('note', 'popup', listed(this.template))
  getMenuItemById = (id: string): Real.MenuItem | null =>
    (itemsOf(this.template).find((item) => item.id === id) as unknown as Real.MenuItem) ?? null
}

/** The test answers each dialog, or makes it fail. */
export const dialog = {
  async showOpenDialog(...args: unknown[]) {
    const path = await ask<string | null>('dialog', 'open', args.at(-1))
    return { canceled: path === null, filePaths: path === null ? [] : [path] }
  },
  async showSaveDialog(...args: unknown[]) {
    const path = await ask<string | null>('dialog', 'save', args.at(-1))
    return { canceled: path === null, filePath: path ?? '' }
  },
  showMessageBox: async (...args: unknown[]) => ({
    response: await ask<number>('dialog', 'message', args.at(-1)),
    checkboxChecked: false,
  }),
  showErrorBox: (title, content) => void ask('note', 'error', `${title}: ${content}`),
} satisfies Partial<Real.Dialog>

export class ClipboardItem {
  constructor(readonly items: ConstructorParameters<typeof Real.ClipboardItem>[0]) {}
}

export const clipboard = {
  write: async (items) => void (copied = items as unknown as ClipboardItem[]),
} satisfies Partial<Real.Clipboard>

export const shell = { showItemInFolder: (path) => void ask('note', 'revealed', path) } satisfies Partial<Real.Shell>

export const ipcMain = { handle: (name, listener) => void handlers.set(name, listener) } satisfies Partial<Real.IpcMain>

export const protocol = {
  registerSchemesAsPrivileged: () => beforeReady('registerSchemesAsPrivileged'),
  handle: (scheme, handler) => void schemes.set(scheme, handler),
} satisfies Partial<Real.Protocol>

export const screen = { getAllDisplays: () => [] } satisfies Partial<Real.Screen>

const nothing = (): void => undefined
export const session = {
  defaultSession: {
    ...({
      setPermissionRequestHandler: nothing,
      setPermissionCheckHandler: nothing,
      setSpellCheckerEnabled: nothing,
      setSpellCheckerLanguages: nothing,
    } satisfies Partial<Real.Session>),
    webRequest: { onBeforeRequest: nothing } satisfies Partial<Real.WebRequest>,
  },
}
