import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { dialog, shell, type BrowserWindow } from 'electron'
import * as z from 'zod'
import { PICKED_FILES, type Picking } from '#shared/api/commands/bridge'
import { Refusal } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { ifPossible, writeWhole } from '../../store/disk'
import { isProjectName } from '../../store/file-names'
import { onFile } from '../../store/file-trouble'
import type { Workspace } from '../../store/workspace'

const pickingSchema = z.enum(Object.keys(PICKED_FILES) as Picking[])
const downloadSchema = z.object({ fileName: z.string(), bytes: z.instanceof(Uint8Array) })

const identityOf = (path: string): string | undefined =>
  ifPossible(() => {
    const { dev, ino } = statSync(path, { bigint: true })
    return `${dev} ${ino}`
  })

/** The system's file dialogs. The page never names a path: it gets what the user picks, and saves where the user says. */
export class Dialogs {
  private lastSaved: string | null = null

  constructor(
    private readonly workspace: Workspace,
    private readonly window: () => BrowserWindow | undefined,
    private readonly words: () => Translator,
    private readonly openProject: (path: string) => Promise<void>,
  ) {}

  /** Where this kind of dialog was last used, if that is still there. */
  private folderFor(kind: string): string {
    const { settings, platform } = this.workspace
    const known = [settings.values.folders[kind], platform.projectsFolder, dirname(platform.projectsFolder)]
    return known.find((folder) => folder && existsSync(folder)) ?? ''
  }

  private remember(kind: string, path: string): void {
    const { settings } = this.workspace
    settings.update({ folders: { ...settings.values.folders, [kind]: dirname(path) } })
  }

  private async shown<Outcome>(show: (window: BrowserWindow) => Promise<Outcome>): Promise<Outcome | undefined> {
    const window = this.window()
    try {
      return window && (await show(window))
    } catch (error) {
      throw new Refusal('host.noDialog', { detail: String(error) })
    }
  }

  async choose(picking: Picking): Promise<string | null> {
    const t = this.words()
    const kind = picking === 'any' ? 'data' : picking
    const chosen = await this.shown((window) =>
      dialog.showOpenDialog(window, {
        title: t(`host.pick.${kind}`),
        defaultPath: this.folderFor(kind) || undefined,
        properties: ['openFile'],
        filters: [
          { name: t(`host.pick.${kind}`), extensions: PICKED_FILES[picking] },
          { name: t('host.allFiles'), extensions: ['*'] },
        ],
      }),
    )
    const path = chosen?.filePaths.at(0)
    if (path) this.remember(kind, path)
    return path ?? null
  }

  async pick(given: unknown): Promise<{ name: string; bytes: Uint8Array } | null> {
    const picking = pickingSchema.parse(given)
    const path = await this.choose(picking)
    if (path === null) return null
    if (picking === 'any' && isProjectName(path)) return (await this.openProject(path), null)
    return { name: basename(path), bytes: onFile(path, () => readFileSync(path)) }
  }

  private async mayReplace(path: string): Promise<boolean> {
    const t = this.words()
    const answer = await this.shown((window) =>
      dialog.showMessageBox(window, {
        type: 'warning',
        title: t('host.replaceTitle'),
        message: t('host.replaceAsk', { file: basename(path) }),
        detail: dirname(path),
        buttons: [t('host.keepWorking'), t('host.replace')],
        defaultId: 0,
        cancelId: 0,
      }),
    )
    return answer?.response === 1
  }

  /** Asks until the user names a new file, agrees to replace one, or cancels. */
  private async destination(suggested: string, ending: string): Promise<string | null> {
    const chosen = await this.shown((window) =>
      dialog.showSaveDialog(window, {
        title: this.words()('host.save', { file: basename(suggested) }),
        defaultPath: suggested,
        filters: [{ name: ending.slice(1).toUpperCase(), extensions: [ending.slice(1)] }],
        properties: ['createDirectory'],
      }),
    )
    if (!chosen || chosen.canceled) return null
    const path = chosen.filePath.toLowerCase().endsWith(ending) ? chosen.filePath : chosen.filePath + ending
    const open = this.workspace.path
    if (open && existsSync(path) && identityOf(path) === identityOf(open))
      throw new Refusal('file.isOpen', { file: basename(path) })
    // Windows and macOS have asked about the name as it was typed. GTK's dialog never asks, whatever Electron is told.
    const asked = process.platform !== 'linux' && path === chosen.filePath
    return asked || !existsSync(path) || (await this.mayReplace(path)) ? path : this.destination(path, ending)
  }

  async save(given: unknown): Promise<string | null> {
    const { fileName, bytes } = downloadSchema.parse(given)
    const kind = isProjectName(fileName) ? 'copy' : 'export'
    const [ending, usual] = [extname(fileName), join(this.folderFor(kind), basename(fileName))]
    const suggested = usual === this.workspace.path ? `${usual.slice(0, -ending.length)} (2)${ending}` : usual
    const path = await this.destination(suggested, ending)
    if (path === null) return null
    writeWhole(path, bytes)
    this.remember(kind, path)
    return (this.lastSaved = path)
  }

  reveal(): void {
    if (this.lastSaved) shell.showItemInFolder(this.lastSaved)
  }
}
