import { createHash } from 'node:crypto'
import { closeSync, openSync, readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { Refusal } from '#shared/words/message'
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
  } catch (error) {
    // A disk that would not read is not a damaged file.
    if (error instanceof Sqlite.SqliteError && error.code !== 'SQLITE_ERROR') throw error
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
  const file = basename(path)
  return onFile(path, () => {
    closeSync(openSync(path, 'r'))
    const db = new Sqlite(path, { fileMustExist: true, timeout: 3000 })
    try {
      return readProject(db.transaction(() => (formatVersion(db), db.serialize()))(), file)
    } catch (error) {
      // A journal left by a crash cannot be played back in a read-only folder. The checks then judge the file as it is.
      if (!/READONLY|CANTOPEN|IOERR_DELETE/.test(String((error as NodeJS.ErrnoException).code))) throw error
      return readProject(readFileSync(path), file)
    } finally {
      db.close()
    }
  })
}

/** Every change adds or alters a step, and a step has its time, so this tells one history from any other. */
const historyOf = (db: Database): string =>
  createHash('sha256')
    .update(
      String(db.prepare("SELECT group_concat(seq || at || undone || quote(reason), '') FROM steps").pluck().get()),
    )
    .digest('hex')

/**
 * An open project file. It uses a rollback journal that is deleted at each commit, so between edits the one file is
 * whole, and it works on a network share, where a write-ahead log would not.
 */
export class ProjectFile {
  readonly contents: Contents
  private readonly db: Database
  private readonly identity: number
  private history = ''

  constructor(
    readonly path: string,
    beforeMigration: () => void,
    migrations = MIGRATIONS,
  ) {
    const file = basename(path)
    // Only opening it shows whether it can be written: `access` ignores Windows' permissions.
    onFile(path, () => closeSync(openSync(path, 'r+')))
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
        const contents = checkedContents(db, file)
        this.history = historyOf(db)
        return contents
      })
    } catch (error) {
      db.close()
      throw error
    }
  }

  /** Runs work in a transaction, unless the file is gone or no longer holds what was last read or written here. */
  private ifUnchanged<Value>(mode: 'deferred' | 'immediate', work: () => Value): Value {
    return onFile(this.path, () => {
      const changed = new Refusal('file.changed', { file: basename(this.path) })
      if (statSync(this.path).ino !== this.identity) throw changed
      // SQLite trusts its cache while the count of commits is the same, as it may be in a copy written over this file.
      this.db.pragma('shrink_memory')
      const transaction = this.db.transaction(() => {
        if (historyOf(this.db) !== this.history) throw changed
        return work()
      })
      return transaction[mode]()
    })
  }

  /** Commits a change to the disk, or refuses and leaves the file as it was. */
  write(change: (db: Database) => void): void {
    this.history = this.ifUnchanged('immediate', () => (change(this.db), historyOf(this.db)))
  }

  /** The file as it stands, or a refusal if it no longer holds this project. */
  bytes(): Buffer {
    return this.ifUnchanged('deferred', () => this.db.serialize())
  }

  close(): void {
    this.db.close()
  }
}
