import { accessSync, constants, readFileSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { Refusal } from '#shared/messages/message'
import { onFile } from './file-trouble'
import { readContents, writeContents, type Contents } from './records'
import { APPLICATION_ID, formatVersion, migrate, MIGRATIONS, type Migration } from './schema'

/** A project as the bytes of a file. */
export function serialize(contents: Contents): Buffer {
  const db = new Sqlite(':memory:')
  try {
    migrate(db)
    db.transaction(writeContents)(db, contents)
    return db.serialize()
  } finally {
    db.close()
  }
}

/** Checks that a database is a sound project that this release can read. A file from elsewhere may hold anything. */
function inspect(db: Database, file: string, migrations: readonly Migration[]): void {
  db.pragma('trusted_schema = OFF')
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID || formatVersion(db) < 1)
    throw new Refusal('file.notProject', { file })
  if (formatVersion(db) > migrations.length) throw new Refusal('file.newer', { file, version: formatVersion(db) })
  const foreign = db
    .prepare("SELECT 1 FROM sqlite_schema WHERE type IN ('trigger', 'view') OR sql LIKE 'CREATE VIRTUAL%'")
    .get()
  if (foreign || db.pragma('quick_check', { simple: true }) !== 'ok') throw new Refusal('file.damaged', { file })
}

function checkedContents(db: Database, file: string): Contents {
  try {
    return readContents(db)
  } catch {
    throw new Refusal('file.damaged', { file })
  }
}

/** Reads a project without touching its file. An older format is migrated in memory. */
export function readProject(bytes: Uint8Array, file: string): Contents {
  return onFile(file, () => {
    const db = new Sqlite(Buffer.from(bytes))
    try {
      inspect(db, file, MIGRATIONS)
      migrate(db)
      return checkedContents(db, file)
    } finally {
      db.close()
    }
  })
}

/** Reads a project through SQLite's own locks, so that a change being saved by the app is seen whole or not at all. */
export function readProjectAt(path: string): Contents {
  return onFile(path, () => {
    statSync(path)
    if (!isWritable(path)) return readProject(readFileSync(path), basename(path))
    const db = new Sqlite(path, { fileMustExist: true })
    try {
      return readProject(db.transaction(() => (formatVersion(db), db.serialize()))(), basename(path))
    } finally {
      db.close()
    }
  })
}

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    accessSync(dirname(path), constants.W_OK)
    return true
  } catch {
    return false
  }
}

/**
 * An open project file. It uses a rollback journal that is deleted at each commit, so between edits the one file is
 * whole, and it works on a network share, where a write-ahead log would not.
 */
export class ProjectFile {
  readonly contents: Contents
  private readonly db: Database
  private readonly identity: number
  private readonly dataVersion: unknown

  constructor(
    readonly path: string,
    beforeMigration: () => void,
    migrations = MIGRATIONS,
  ) {
    const file = basename(path)
    this.identity = onFile(path, () => statSync(path).ino)
    const db = (this.db = onFile(path, () => new Sqlite(path, { fileMustExist: true, timeout: 3000 })))
    try {
      this.contents = onFile(path, () => {
        inspect(db, file, migrations)
        db.pragma('journal_mode = DELETE')
        // EXTRA also syncs the folder after the journal is deleted, and macOS needs fullfsync to reach the platter.
        db.pragma('synchronous = EXTRA')
        db.pragma('fullfsync = ON')
        if (formatVersion(db) < migrations.length) {
          beforeMigration()
          migrate(db, migrations)
        }
        return checkedContents(db, file)
      })
    } catch (error) {
      db.close()
      throw error
    }
    this.dataVersion = db.pragma('data_version', { simple: true })
  }

  /** Commits a change to the disk, or refuses and leaves the file as it was. */
  write(change: (db: Database) => void): void {
    onFile(this.path, () => {
      const changed = new Refusal('file.changed', { file: basename(this.path) })
      if (statSync(this.path).ino !== this.identity) throw changed
      this.db
        .transaction(() => {
          if (this.db.pragma('data_version', { simple: true }) !== this.dataVersion) throw changed
          change(this.db)
        })
        .immediate()
    })
  }

  close(): void {
    this.db.close()
  }
}
