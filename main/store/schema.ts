import type { Database } from 'better-sqlite3'

/** "FISH", which tells a project from any other SQLite file. */
export const APPLICATION_ID = 0x46495348

export type Migration = (db: Database) => void

/** Entry n takes a file from format version n to n + 1. Add to the end, and never change an entry that was released. */
export const MIGRATIONS: readonly Migration[] = [
  (db) =>
    db.exec(`
      CREATE TABLE items (id TEXT PRIMARY KEY, kind TEXT NOT NULL, name TEXT NOT NULL, body TEXT NOT NULL) STRICT;
      CREATE TABLE blocks (id TEXT PRIMARY KEY, lines BLOB NOT NULL) STRICT;
      CREATE TABLE block_columns (
        block TEXT NOT NULL, position INTEGER NOT NULL, name TEXT NOT NULL, type TEXT NOT NULL, unit TEXT NOT NULL,
        cells TEXT NOT NULL, codes BLOB NOT NULL, PRIMARY KEY (block, position)
      ) STRICT;
      CREATE TABLE steps (seq INTEGER PRIMARY KEY, at TEXT NOT NULL, undone INTEGER NOT NULL, reason TEXT NOT NULL, changes TEXT NOT NULL) STRICT;
    `),
  // Analyses may hold a season's start, a risk, a threshold as a share, and settings for each area. The tables are the
  // same, but an earlier release would drop these and give other advice.
  () => undefined,
  // The history may hold the replacement of a value throughout a column, and a blank catch may mean no
  // fishing. An earlier release would take either for damage.
  () => undefined,
  // Datasets hold the steps that shaped their file, and analyses the roles of their columns. An earlier release would
  // drop both, and advise on a table whose meaning is still in question.
  () => undefined,
  // An appended file may replace rows, and scattered rows may be deleted. An earlier release would count a corrected row twice.
  () => undefined,
]

export const formatVersion = (db: Database): number => db.pragma('user_version', { simple: true }) as number

/** Brings a file up to date in one transaction, so that a failure leaves it as it was. */
export function migrate(db: Database, migrations = MIGRATIONS): void {
  db.transaction(() => {
    for (const step of migrations.slice(formatVersion(db))) step(db)
    db.pragma(`application_id = ${APPLICATION_ID}`)
    db.pragma(`user_version = ${migrations.length}`)
  })()
}
