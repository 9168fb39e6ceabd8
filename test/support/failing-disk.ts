// Makes chosen file operations fail. A test mocks `node:fs` with `failingFs`; SQLite's files fail through its own methods.
import Sqlite from 'better-sqlite3'

/** `fails(name, path)` gives the code with which an operation is to fail, or nothing. */
export const disk = { fails: () => undefined }

const SQLITE_CODES = { EIO: 'SQLITE_IOERR', ENOSPC: 'SQLITE_FULL', EACCES: 'SQLITE_READONLY' }
const OPERATIONS = ['mkdir', 'open', 'readdir', 'readFile', 'rename', 'stat', 'unlink', 'writeFile']

export function failingFs(fs) {
  const failing = OPERATIONS.map((name) => [
    `${name}Sync`,
    (path, ...rest) => {
      const code = disk.fails(name, String(path))
      if (code) throw Object.assign(new Error(`${code}: ${name}`), { code, syscall: name })
      return fs[`${name}Sync`](path, ...rest)
    },
  ])
  const statement = Object.getPrototypeOf(new Sqlite(':memory:').prepare('SELECT 1'))
  for (const [prototype, names] of [
    [Sqlite.prototype, ['pragma', 'exec', 'serialize']],
    [statement, ['run', 'get', 'all']],
  ]) {
    for (const name of names) {
      const real = prototype[name]
      prototype[name] = function (...args) {
        const db = this.database ?? this
        const code = !db.memory && !this.source?.includes('ROLLBACK') && SQLITE_CODES[disk.fails('sqlite', db.name)]
        if (code) throw new Sqlite.SqliteError(code, code)
        return real.apply(this, args)
      }
    }
  }
  return { ...fs, ...Object.fromEntries(failing) }
}
