import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { Refusal } from '#shared/messages/message'
import { onFile } from './file-trouble'
import { writeWhole } from './write-whole'

const KEPT = 10

/** Copies of each project, kept on this computer so that they outlast a lost stick or share. */
export class Backups {
  constructor(private readonly root: string) {}

  private folderOf(path: string): string {
    return join(this.root, createHash('sha256').update(path).digest('hex').slice(0, 16))
  }

  /** Newest first. */
  list(path: string): { name: string; at: string }[] {
    const names = existsSync(this.folderOf(path))
      ? readdirSync(this.folderOf(path)).filter((name) => /^\d+(-migration)?\.fishdown$/.test(name))
      : []
    return names
      .sort()
      .reverse()
      .map((name) => ({ name, at: new Date(parseInt(name)).toISOString() }))
  }

  read(path: string, name: string): Buffer {
    if (!this.list(path).some((backup) => backup.name === name)) throw new Refusal('project.noItem')
    return onFile(name, () => readFileSync(join(this.folderOf(path), name)))
  }

  /** Copies a project unless the newest backup is the same. A copy made before a migration is never pruned. */
  make(path: string, beforeMigration = false): void {
    const folder = this.folderOf(path)
    const bytes = onFile(path, () => readFileSync(path))
    const [newest] = this.list(path)
    if (!beforeMigration && newest && this.read(path, newest.name).equals(bytes)) return
    onFile(folder, () => mkdirSync(folder, { recursive: true }))
    const stamp = Math.max(Date.now(), newest ? parseInt(newest.name) + 1 : 0)
    writeWhole(join(folder, `${stamp}${beforeMigration ? '-migration' : ''}.fishdown`), bytes)
    for (const { name } of this.list(path)
      .filter((backup) => !backup.name.includes('migration'))
      .slice(KEPT))
      rmSync(join(folder, name))
  }

  follow(from: string, to: string): void {
    if (existsSync(this.folderOf(from)) && !existsSync(this.folderOf(to)))
      renameSync(this.folderOf(from), this.folderOf(to))
  }
}
