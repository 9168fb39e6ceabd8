import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { AppState, ProjectState } from '#shared/commands/commands'
import { message, Refusal, type Message } from '#shared/messages/message'
import { freeName, headOf } from '#shared/table/table'
import { VERSION } from '../version'
import { Backups } from './backups'
import { onFile } from './file-trouble'
import { lockProject } from './lock'
import { Project, type Save } from './project'
import { isWritable, ProjectFile, readProjectAt, serialize } from './project-file'
import { writeWhole } from './write-whole'
import { emptyContents, type Contents } from './records'
import { SettingsFile } from './settings-file'

/** All that differs between the hosts. */
export interface Platform {
  /** For settings and backups. */
  dataFolder: string
  /** Where new projects are made. */
  projectsFolder: string
  chooseProject?: () => Promise<string | null>
}

interface Opened {
  path: string
  project: Project
  trouble: Message | null
  close: () => void
}

const EXTENSION = '.fishdown'
const BACKUP_EVERY = 10 * 60_000

export const projectName = (path: string): string => basename(path, EXTENSION)

/** A name that every file system accepts. */
export const safeFileName = (name: string): string =>
  name
    .replace(/[\p{Cc}<>:"/\\|?*]/gu, '-')
    .slice(0, 100)
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$1-') || 'Fishdown'

/** The project that is open, and the ways to open, make and rescue one. */
export class Workspace {
  readonly settings: SettingsFile
  readonly backups: Backups
  failure: AppState['failure'] = null
  private opened: Opened | null = null
  private lastBackup = 0

  constructor(readonly platform: Platform) {
    this.settings = new SettingsFile(join(platform.dataFolder, 'settings.json'))
    this.backups = new Backups(join(platform.dataFolder, 'backups'))
  }

  get current(): Opened {
    if (!this.opened) throw new Refusal('project.none')
    return this.opened
  }

  get project(): Project {
    return this.current.project
  }

  /** The open project, or a new one under this name. */
  ensureProject(name: string): Project {
    if (!this.opened) this.create(name)
    return this.project
  }

  /** Opens the project that the app was started with, or else the one that was open last. */
  start(path?: string): void {
    const { reopen } = this.settings.values
    if (path ?? reopen) this.open(path ?? reopen ?? '')
  }

  /** A project that cannot be opened becomes the `failure`, and any open project stays open. */
  open(given: string, takeOver = false): void {
    const path = resolve(given)
    this.failure = null
    if (path === this.opened?.path && !this.opened.trouble) return
    try {
      if (path === this.opened?.path) this.release()
      const next = this.load(path, takeOver)
      this.release()
      this.opened = next
      this.backUp(path)
      this.settings.update({
        reopen: path,
        recent: [path, ...this.settings.values.recent.filter((other) => other !== path)].slice(0, 12),
      })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.failure = { path, reason: error.reason }
    }
  }

  /** Makes a project in the projects folder, never over another, and opens it. */
  create(name: string, contents: Contents = emptyContents()): void {
    const { projectsFolder } = this.platform
    onFile(projectsFolder, () => mkdirSync(projectsFolder, { recursive: true }))
    const path = join(
      projectsFolder,
      freeName(safeFileName(name), this.inProjectsFolder().map(projectName)) + EXTENSION,
    )
    writeWhole(path, serialize(contents))
    this.open(path)
  }

  rename(name: string): void {
    const { path } = this.current
    const target = join(dirname(path), safeFileName(name) + EXTENSION)
    if (target === path) return
    if (
      readdirSync(dirname(path)).some(
        (other) => other !== basename(path) && other.toLowerCase() === basename(target).toLowerCase(),
      )
    )
      throw new Refusal('file.exists', { file: basename(target) })
    this.release()
    try {
      onFile(path, () => renameSync(path, target))
    } catch (error) {
      this.open(path)
      throw error
    }
    this.backups.follow(path, target)
    this.open(target)
  }

  /** Gives up on a project that would not open or, if there is none, closes the open one. */
  close(): void {
    if (!this.failure) this.release()
    this.failure = null
    this.settings.update({ reopen: this.opened?.path ?? null })
  }

  /** Lets go of the file, as when the app quits. */
  release(): void {
    if (!this.opened) return
    if (!this.opened.trouble) this.backUp(this.opened.path)
    this.opened.close()
    this.opened = null
  }

  /** The projects that a window may open by path: recent ones, and those in the projects folder. */
  known(): string[] {
    return [...new Set([...this.settings.values.recent, ...this.inProjectsFolder()])].filter((path) => existsSync(path))
  }

  state(): AppState {
    const recent = this.known().map((path) => ({ path, name: projectName(path) }))
    return {
      settings: this.settings.values,
      project: this.projectState(),
      recent,
      canChoose: Boolean(this.platform.chooseProject),
      failure: this.failure,
      version: VERSION,
    }
  }

  private projectState(): ProjectState | null {
    if (!this.opened) return null
    const { path, project, trouble } = this.opened
    const { items, steps } = project.contents
    const tables = items
      .filter(({ kind }) => kind === 'dataset')
      .map(({ id }) => {
        const { table, revision } = project.tableState(id)
        return [id, { heads: table.columns.map(headOf), rows: table.lines.length, revision }] as const
      })
    return {
      name: projectName(path),
      path,
      items,
      tables: Object.fromEntries(tables),
      canUndo: steps.some(({ undone }) => !undone),
      canRedo: steps.some(({ undone }) => undone),
      trouble,
    }
  }

  private inProjectsFolder(): string[] {
    const { projectsFolder } = this.platform
    return existsSync(projectsFolder)
      ? readdirSync(projectsFolder)
          .filter((name) => name.endsWith(EXTENSION))
          .map((name) => join(projectsFolder, name))
      : []
  }

  private load(path: string, takeOver: boolean): Opened {
    const file = basename(path)
    if (!isWritable(path)) {
      const refuse: Save = () => {
        throw new Refusal('file.readOnly', { file })
      }
      return {
        path,
        project: new Project(readProjectAt(path), refuse).verify(file),
        trouble: message('file.readOnly', { file }),
        close: () => undefined,
      }
    }
    const unlock = lockProject(path, takeOver)
    let source: ProjectFile | undefined
    const close = (): void => (source?.close(), unlock())
    try {
      const projectFile = (source = new ProjectFile(path, () => this.backups.make(path, true)))
      return {
        path,
        project: new Project(projectFile.contents, (change) => this.write(projectFile, change)).verify(file),
        trouble: null,
        close,
      }
    } catch (error) {
      close()
      throw error
    }
  }

  private write(file: ProjectFile, change: Parameters<Save>[0]): void {
    try {
      file.write(change)
      this.current.trouble = null
    } catch (error) {
      if (error instanceof Refusal) this.current.trouble = error.reason
      throw error
    }
    if (Date.now() - this.lastBackup > BACKUP_EVERY) this.backUp(file.path)
  }

  /** A backup that fails must not stop the work that it is there to protect. */
  private backUp(path: string): void {
    this.lastBackup = Date.now()
    try {
      this.backups.make(path)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
  }
}
