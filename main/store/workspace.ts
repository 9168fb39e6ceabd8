import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { AppState, ProjectState } from '#shared/api/commands/commands'
import { freeName, headOf } from '#shared/table/table'
import { Refusal } from '#shared/words/message'
import { VERSION } from '../version'
import { Backups } from './backups'
import { ifPossible, moveFile, writeWhole } from './disk'
import { EXTENSION, isProjectName, projectName, safeFileName } from './file-names'
import { onFile } from './file-trouble'
import { OpenProject } from './open-project'
import type { Project } from './project'
import { serialize } from './project-file'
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

const projectsIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter(isProjectName)
    .map((name) => join(folder, name))

/** Writes a new project file, never over another. */
function writeNew(folder: string, name: string, contents: Contents): string {
  const taken = onFile(folder, () => (mkdirSync(folder, { recursive: true }), projectsIn(folder)))
  const path = join(folder, freeName(safeFileName(name), taken.map(projectName)) + EXTENSION)
  writeWhole(path, serialize(contents))
  return path
}

/** The project that is open, and the ways to open, make and rescue one. */
export class Workspace {
  readonly settings: SettingsFile
  readonly backups: Backups
  failure: AppState['failure'] = null
  private opened: OpenProject | null = null

  constructor(readonly platform: Platform) {
    this.settings = new SettingsFile(platform.dataFolder)
    this.backups = new Backups(join(platform.dataFolder, 'backups'))
  }

  get current(): OpenProject {
    if (!this.opened) throw new Refusal('project.none')
    return this.opened
  }

  get path(): string | undefined {
    return this.opened?.path
  }

  get project(): Project {
    return this.current.project
  }

  /** The open project, or a new one under this name. */
  ensureProject(name: string): Project {
    if (!this.opened) this.create(name)
    if (!this.opened && this.failure) throw new Refusal(this.failure.reason.key, this.failure.reason.params)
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
      const next = new OpenProject(path, takeOver, this.backups, this.platform.dataFolder)
      this.release()
      this.opened = next
      this.settings.update({
        reopen: path,
        rescued: this.settings.values.rescued === path ? null : this.settings.values.rescued,
        hidden: this.settings.values.hidden.filter((other) => other !== path),
        recent: [path, ...this.settings.values.recent.filter((other) => other !== path)].slice(0, 12),
      })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.failure = { path, reason: error.reason }
    }
  }

  /** New projects go into the first of these that can be written. */
  private get folders(): [string, string] {
    return [this.platform.projectsFolder, join(this.platform.dataFolder, 'projects')]
  }

  private store(name: string, contents: Contents): string {
    const [usual, spare] = this.folders
    try {
      return writeNew(usual, name, contents)
    } catch (error) {
      const path = ifPossible(() => writeNew(spare, name, contents))
      if (path === undefined) throw error
      return path
    }
  }

  create(name: string, contents: Contents = emptyContents()): void {
    this.open(this.store(name, contents))
  }

  /** Goes on in a new project with all that is in memory. */
  moveOn(): void {
    const { current } = this
    const path = this.store(projectName(current.path), current.project.contents)
    current.copied = true
    this.open(path)
  }

  rename(name: string): void {
    const { path } = this.current
    const target = join(dirname(path), safeFileName(name) + EXTENSION)
    if (target === path) return
    if (
      onFile(path, () => readdirSync(dirname(path))).some(
        (other) => other !== basename(path) && other.toLowerCase() === basename(target).toLowerCase(),
      )
    )
      throw new Refusal('file.exists', { file: basename(target) })
    this.release()
    try {
      onFile(path, () => moveFile(path, target))
    } catch (error) {
      this.open(path)
      throw error
    }
    ifPossible(() => this.backups.follow(path, target))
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
    const { opened } = this
    this.opened = null
    if (opened?.close())
      ifPossible(() => this.settings.update({ rescued: this.store(projectName(opened.path), opened.project.contents) }))
  }

  /** The projects that a window may open by path: recent ones, and those in the projects folder. */
  known(): string[] {
    const stored = this.folders.flatMap((folder) => ifPossible(() => projectsIn(folder)) ?? [])
    return [...new Set([...this.settings.values.recent, ...stored])].filter((path) => existsSync(path))
  }

  state(): AppState {
    const recent = this.known()
      .filter((path) => !this.settings.values.hidden.includes(path))
      .map((path) => ({ path, name: projectName(path) }))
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
}
