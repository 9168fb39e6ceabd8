import { basename } from 'node:path'
import { Refusal, type MessageKey } from '#shared/words/message'

const CAUSES: [RegExp, MessageKey][] = [
  [/ENOSPC|EDQUOT|SQLITE_FULL/, 'file.full'],
  [/EACCES|EPERM|EROFS|SQLITE_READONLY$|SQLITE_READONLY_(DIRECTORY|ROLLBACK)|SQLITE_PERM/, 'file.readOnly'],
  [/ENOENT|ENODEV|ENOTDIR|ESTALE|DBMOVED/, 'file.gone'],
  [/EISDIR/, 'file.isFolder'],
  [/EBUSY|SQLITE_BUSY|SQLITE_LOCKED/, 'file.busy'],
  [/SQLITE_CORRUPT|SQLITE_NOTADB/, 'file.damaged'],
  [/EIO|SQLITE_IOERR|SQLITE_CANTOPEN|ENAMETOOLONG|EEXIST/, 'file.unreachable'],
  [/ERR_FS_FILE_TOO_LARGE/, 'file.tooLarge'],
]

/** Runs work on a file, and turns a failure of the disk into a refusal that names the cause. */
export function onFile<Value>(path: string, work: () => Value): Value {
  try {
    return work()
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException
    // Shares and sticks fail in many more ways than are listed.
    const [, cause] = CAUSES.find(([pattern]) => pattern.test(String(code))) ?? [null, syscall && 'file.unreachable']
    throw cause ? new Refusal(cause, { file: basename(path) }) : error
  }
}
