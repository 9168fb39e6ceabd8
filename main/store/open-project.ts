import { basename } from 'node:path'
import { Refusal, type Message, type MessageKey } from '#shared/words/message'
import type { Backups } from './backups'
import { ifPossible } from './disk'
import { lockProject } from './lock'
import { Project, type Save } from './project'
import { ProjectFile, readProjectAt, serialize } from './project-file'

/** The wait before the next backup doubles from the first of these to the second, in milliseconds. */
const BACKUP_WAITS = [60_000, 600_000]
/** A file that fails in one of these ways may still be read. */
const READABLE: MessageKey[] = ['file.readOnly', 'file.full', 'file.unreachable', 'file.busy']

/** A project with its file, its lock and its backups. */
export class OpenProject {
  readonly project: Project
  /** Why changes cannot be saved. */
  trouble: Message | null = null
  /** The work has gone on in a copy. */
  copied = false
  private file: ProjectFile | null = null
  private unlock: (() => void) | null = null
  private edited = false
  private nextBackup = 0
  private backupWait = BACKUP_WAITS[0]

  constructor(
    readonly path: string,
    takeOver: boolean,
    private readonly backups: Backups,
    dataFolder: string,
  ) {
    try {
      this.unlock = lockProject(path, takeOver, dataFolder)
      const file = (this.file = new ProjectFile(path, () => backups.make(path, true)))
      this.project = new Project(file.contents, (change) => this.write(file, change)).verify(basename(path))
    } catch (error) {
      this.letGo()
      if (!(error instanceof Refusal) || !READABLE.includes(error.reason.key)) throw error
      this.trouble = error.reason
      this.project = new Project(readProjectAt(path), () => {
        throw error
      }).verify(basename(path))
    }
    this.backUp()
  }

  private write(file: ProjectFile, change: Parameters<Save>[0]): void {
    try {
      file.write(change)
    } catch (error) {
      if (error instanceof Refusal) this.trouble = error.reason
      throw error
    }
    this.trouble = null
    this.edited = true
    if (Date.now() >= this.nextBackup) this.backUp()
  }

  /** A backup that fails must not stop the work that it is there to protect. An empty project needs none. */
  private backUp(): void {
    if (!this.edited && this.project.items.length === 0) return
    this.nextBackup = Date.now() + this.backupWait
    this.backupWait = Math.min(2 * this.backupWait, BACKUP_WAITS[1])
    ifPossible(() => this.backups.make(this.path, false, this.file?.bytes()))
  }

  private letGo(): void {
    ifPossible(() => this.file?.close())
    this.unlock?.()
    this.file = this.unlock = null
  }

  /**
   * Backs the project up, from memory if its file was deleted or written over. Returns true where edits made here are
   * then in no project.
   */
  close(): boolean {
    let orphaned = false
    try {
      const bytes = this.file?.bytes()
      if (bytes && this.project.items.length > 0) ifPossible(() => this.backups.make(this.path, false, bytes))
    } catch (error) {
      ifPossible(() => this.backups.make(this.path, false, serialize(this.project.contents)))
      const lost = !(error instanceof Refusal) || !READABLE.includes(error.reason.key)
      orphaned = this.edited && !this.copied && lost
    }
    this.letGo()
    return orphaned
  }
}
