import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app, dialog, ipcMain, protocol, session, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import type { Request } from '#shared/commands/commands'
import type { HostEvent } from '#shared/commands/menu'
import { translator } from '#shared/messages/translator'
import { commandTable } from '../../commands/command-table'
import { assetsIn } from '../assets'
import { folders } from '../folders'
import { setMenu } from './menu'
import { openWindow, ORIGIN } from './window'

const dist = join(import.meta.dirname, '..')
const isProject = (path: string): boolean => /\.fishdown$/i.test(path)

function start(): void {
  let window: BrowserWindow | undefined
  let first = process.argv.slice(1).findLast(isProject)
  const tell = (event: HostEvent): void => window?.webContents.send('event', event)

  async function chooseProject(): Promise<string | null> {
    const options = { properties: ['openFile' as const], filters: [{ name: 'Fishdown', extensions: ['fishdown'] }] }
    return window ? ((await dialog.showOpenDialog(window, options)).filePaths[0] ?? null) : null
  }
  // Worker threads and native modules cannot be loaded from inside the archive, so they are packed beside it.
  const commands = commandTable(
    { ...folders(app.getPath('documents')), chooseProject },
    join(dist.replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked'), 'main', 'worker.mjs'),
  )
  const { workspace } = commands

  function open(path: string | undefined): void {
    if (!window) return void (first = path ?? first)
    if (path) workspace.open(path)
    tell({ kind: 'changed' })
    if (window.isMinimized()) window.restore()
    window.focus()
  }
  const showMenu = (): void =>
    setMenu(
      translator(workspace.settings.values.language ?? (app.getLocale().startsWith('fr') ? 'fr' : 'en')),
      (action) => tell({ kind: 'menu', action }),
    )
  function handle(channel: string, handler: (payload: unknown) => unknown): void {
    ipcMain.handle(channel, (event: IpcMainInvokeEvent, payload: unknown) => {
      if (event.sender !== window?.webContents || event.senderFrame?.origin !== ORIGIN)
        throw new Error('Unknown sender')
      return handler(payload)
    })
  }

  // macOS sends this before the app is ready when a project is double-clicked.
  app.on('open-file', (event, path) => (event.preventDefault(), open(path)))
  app.on('second-instance', (_, argv, folder) =>
    open(
      argv
        .filter(isProject)
        .map((path) => resolve(folder, path))
        .at(-1),
    ),
  )
  app.on('window-all-closed', () => app.quit())
  app.on('will-quit', commands.close)
  handle('drop', (path) => typeof path === 'string' && isProject(path) && open(path))
  handle('invoke', async (request) => {
    const reply = await commands.invoke(request)
    if ((request as Request).name === 'app.settings') showMenu()
    return reply
  })

  // Awaiting this at the top of an ES module would never end, since "ready" waits for the module.
  void app.whenReady().then(() => {
    const assetAt = assetsIn(join(dist, 'renderer'))
    protocol.handle('app', ({ url }) => {
      const asset = url.startsWith(`${ORIGIN}/`) ? assetAt(new URL(url).pathname) : null
      return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 })
    })
    const { defaultSession } = session
    // Copying a chart or a table is the only thing that the page may ask for.
    defaultSession.setPermissionRequestHandler((_, permission, answer) =>
      answer(permission === 'clipboard-sanitized-write'),
    )
    defaultSession.setPermissionCheckHandler((_, permission) => permission === 'clipboard-sanitized-write')
    defaultSession.setSpellCheckerEnabled(false)
    defaultSession.setSpellCheckerLanguages([])
    defaultSession.webRequest.onBeforeRequest(
      { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
      (_, answer) => answer({ cancel: true }),
    )
    workspace.start(first)
    showMenu()
    window = openWindow(dist, workspace.settings).on('closed', () => (window = undefined))
  })
}

// These must come before "ready". The data folder must exist, and be set before the lock that lives in it.
const userData = join(folders().dataFolder, 'electron')
mkdirSync(userData, { recursive: true })
app.setPath('userData', userData)
app.enableSandbox()
protocol.registerSchemesAsPrivileged([
  { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
])
if (app.requestSingleInstanceLock()) start()
else app.quit()
