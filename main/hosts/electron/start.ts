import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app, ipcMain, nativeTheme, type BrowserWindow } from 'electron'
import * as z from 'zod'
import type { HostEvent } from '#shared/api/commands/bridge'
import type { CheckedStep, Reply } from '#shared/api/commands/commands'
import { Refusal } from '#shared/words/message'
import { translator, type Translator } from '#shared/words/translator'
import { commandTable, replyOf } from '../../commands/command-table'
import { checkText, hasPassed } from '../../commands/self-check'
import { ifPossible } from '../../store/disk'
import { isProjectName } from '../../store/file-names'
import { folders } from '../folders'
import { copyToClipboard } from './clipboard'
import { Dialogs } from './dialogs'
import { LeavingGuard } from './leaving'
import { addContextMenu, enableMenu, setMenu } from './menu'
import { ORIGIN, servePage } from './session'
import { openWindow } from './window'

const dist = join(import.meta.dirname, '..')
/** A page that has not asked for its menus after this many milliseconds never will. */
const PAGE_PATIENCE = 60_000

/** Linux's file managers may name a file by its URL. */
function projectIn(words: string[], folder: string): string | undefined {
  const word = words.findLast(isProjectName)
  return word && (word.startsWith('file://') ? fileURLToPath(word) : resolve(folder, word))
}

/** `fail` reports a failure to start. With `endCheck`, the app checks itself once its page is up, and reports there. */
export function start(
  fail: (error: unknown) => void,
  endCheck: ((text: string, passed: boolean) => void) | null,
): void {
  let window: BrowserWindow | undefined
  let first = projectIn(process.argv.slice(1), '.')
  let waitingForPage: NodeJS.Timeout | undefined
  let enabled: string[] = []
  const tell = (event: HostEvent): void => window?.webContents.send('event', event)

  // Documents has no path where its redirection is broken. Threads and native modules load from beside the archive.
  const commands = commandTable(
    { ...folders(ifPossible(() => app.getPath('documents'))), chooseProject: () => dialogs.choose('project') },
    join(dist.replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked'), 'main', 'worker.mjs'),
  )
  const { workspace } = commands
  // On Linux the menus and dialogs ignore `nativeTheme`. They take GTK's theme, which is read once, just after this.
  const gtkTheme = { dark: 'Adwaita:dark', light: 'Adwaita', system: null }[workspace.settings.values.theme]
  if (gtkTheme) process.env.GTK_THEME ??= gtkTheme
  const words = (): Translator =>
    translator(workspace.settings.values.language ?? (app.getLocale().startsWith('fr') ? 'fr' : 'en'))
  const dialogs: Dialogs = new Dialogs(workspace, () => window, words, open)

  const guard = new LeavingGuard(words, () => tell({ kind: 'closing' }))
  /** A page that is still loading holds nothing to save, and would not answer. */
  const mayLeave = async (from: BrowserWindow): Promise<boolean> => Boolean(waitingForPage) || guard.mayLeave(from)

  async function open(path: string | undefined): Promise<void> {
    if (!window) return void (first = path ?? first)
    if (window.isMinimized()) window.restore()
    window.focus()
    if (!path || !(await mayLeave(window)) || !window) return
    workspace.open(path)
    tell({ kind: 'changed' })
  }
  function showMenu(): void {
    const { theme } = workspace.settings.values
    nativeTheme.themeSource = theme
    setMenu(words(), theme, tell)
    enableMenu(enabled)
  }
  async function checkItself(end: NonNullable<typeof endCheck>): Promise<void> {
    const reply = await commands.invoke({ name: 'app.selfCheck', args: {} })
    if (!reply.ok) return end(words().say(reply.reason), false)
    end(checkText(words(), reply.value as CheckedStep[]), hasPassed(reply.value as CheckedStep[]))
  }

  function handle(channel: string, handler: (payload: unknown) => Promise<Reply>): void {
    ipcMain.handle(channel, (event, payload: unknown) => {
      if (event.sender !== window?.webContents || event.senderFrame?.origin !== ORIGIN)
        throw new Error('Unknown sender')
      return handler(payload)
    })
  }
  const services: Record<string, (payload: unknown) => unknown> = {
    drop: async (path) => typeof path === 'string' && isProjectName(path) && (await open(path), true),
    pick: (kind) => dialogs.pick(kind),
    save: (download) => dialogs.save(download),
    reveal: () => dialogs.reveal(),
    copy: copyToClipboard,
    closable: (saved) => guard.answer(saved === true),
    enable(actions) {
      if (waitingForPage && endCheck) void checkItself(endCheck)
      clearTimeout(waitingForPage)
      waitingForPage = undefined
      enableMenu((enabled = z.array(z.string()).parse(actions)))
    },
  }
  for (const [channel, service] of Object.entries(services))
    handle(channel, (payload) => replyOf(() => service(payload)))
  handle('invoke', async (request) => {
    const before = workspace.settings.values
    const reply = await commands.invoke(request)
    const { language, theme } = workspace.settings.values
    if (language !== before.language || theme !== before.theme) showMenu()
    return reply
  })

  // macOS sends this before the app is ready when a project is double-clicked.
  app.on('open-file', (event, path) => (event.preventDefault(), open(path)))
  app.on('second-instance', (_, argv, folder) => open(projectIn(argv, folder)))
  app.on('window-all-closed', () => app.quit())
  app.on('will-quit', commands.close)

  app
    .whenReady()
    .then(async () => {
      servePage(join(dist, 'renderer'))
      workspace.start(first)
      showMenu()
      window = openWindow(dist, workspace.settings).on('closed', () => (window = undefined))
      // Windows ends a session without "will-quit".
      window.on('query-session-end', () => tell({ kind: 'closing' })).on('session-end', commands.close)
      window.webContents.on('render-process-gone', (_, { reason }) => {
        if (reason === 'clean-exit') return
        commands.close()
        fail(new Refusal('host.pageGone', { reason }))
      })
      addContextMenu(window, words)
      window.on('close', async (event) => {
        event.preventDefault()
        if (window && (await mayLeave(window))) window?.destroy()
      })
      waitingForPage = setTimeout(() => (commands.close(), fail(new Refusal('host.pageSilent'))), PAGE_PATIENCE)
      await window.loadURL(`${ORIGIN}/`)
    })
    .catch((error: unknown) => {
      // Closing the window while its page loads fails the load, and is no fault.
      if (waitingForPage && !window) return
      commands.close()
      fail(error)
    })
}
