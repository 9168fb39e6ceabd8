import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join, win32 } from 'node:path'
import type { Backup } from '#shared/api/commands/commands'
import { Refusal } from '#shared/words/message'
import { ifPossible, moveFile, removeFile, writeWhole } from './disk'
import { pathKey } from './file-names'
import { onFile } from './file-trouble'

const KEPT = 10
/** The file in each folder of backups that holds its project's path. */
const ORIGIN = 'project.txt'

/** Copies of each project, kept on this computer so that they outlast a lost stick or share. */
export class Backups {
  constructor(private readonly root: string) {}

  private folderOf(path: string): string {
    return join(this.root, pathKey(path))
  }

  /** Newest first. */
  private namesOf(path: string): string[] {
    const folder = this.folderOf(path)
    return (existsSync(folder) ? onFile(folder, () => readdirSync(folder)) : [])
      .filter((name) => /^\d+(-migration)?\.fishdown$/.test(name))
      .sort()
      .reverse()
  }

  /** Where a project of this name was, and is no more: a stick comes back under another letter, or a folder is moved. */
  private formerPlaces(path: string): string[] {
    const recorded = (ifPossible(() => readdirSync(this.root)) ?? []).flatMap(
      (folder) => ifPossible(() => readFileSync(join(this.root, folder, ORIGIN), 'utf8')) ?? [],
    )
    // The first release recorded no paths.
    const lettered = /^[a-z]:/i.test(path)
      ? [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((drive) => drive + path.slice(1))
      : []
    return [...new Set([...recorded, ...lettered])].filter(
      (other) =>
        other !== path &&
        win32.basename(other) === win32.basename(path) &&
        existsSync(this.folderOf(other)) &&
        !existsSync(other),
    )
  }

  /** Newest first. */
  list(path: string): Backup[] {
    const at = (name: string): string => new Date(parseInt(name)).toISOString()
    return [
      ...this.namesOf(path).map((name) => ({ name, at: at(name) })),
      ...this.formerPlaces(path).flatMap((from) =>
        this.namesOf(from).map((name) => ({ name: `${pathKey(from)}/${name}`, at: at(name), from })),
      ),
    ].sort((a, b) => b.at.localeCompare(a.at))
  }

  read(path: string, name: string): Buffer {
    const backup = this.list(path).find((one) => one.name === name)
    if (!backup) throw new Refusal('project.noItem')
    return onFile(name, () => readFileSync(join(backup.from ? this.root : this.folderOf(path), name)))
  }

  /** Copies a project unless the newest backup is the same. A copy made before a migration is never pruned. */
  make(path: string, beforeMigration = false, bytes = onFile(path, () => readFileSync(path) as Buffer)): void {
    const folder = this.folderOf(path)
    const names = ifPossible(() => this.namesOf(path)) ?? []
    const [newest] = names
    if (!beforeMigration && newest && ifPossible(() => readFileSync(join(folder, newest)).equals(bytes))) return
    onFile(folder, () => mkdirSync(folder, { recursive: true }))
    const stamp = Math.max(Date.now(), newest ? parseInt(newest) + 1 : 0)
    writeWhole(join(folder, `${stamp}${beforeMigration ? '-migration' : ''}.fishdown`), bytes)
    if (!existsSync(join(folder, ORIGIN))) ifPossible(() => writeWhole(join(folder, ORIGIN), path))
    for (const name of names.filter((one) => !one.includes('migration')).slice(beforeMigration ? KEPT : KEPT - 1))
      ifPossible(() => removeFile(join(folder, name)))
  }

  follow(from: string, to: string): void {
    if (!existsSync(this.folderOf(from)) || existsSync(this.folderOf(to))) return
    moveFile(this.folderOf(from), this.folderOf(to))
    writeWhole(join(this.folderOf(to), ORIGIN), to)
  }
}
