import { createHash } from 'node:crypto'
import { basename } from 'node:path'

export const EXTENSION = '.fishdown'

export const isProjectName = (path: string): boolean => path.toLowerCase().endsWith(EXTENSION)

export const projectName = (path: string): string => basename(path).replace(/\.fishdown$/i, '')

/** At most 100 whole characters and 200 bytes, which leaves room for the endings of a journal or a copy. */
function shortened(name: string): string {
  const letters = [...name].slice(0, 100)
  while (Buffer.byteLength(letters.join('')) > 200) letters.pop()
  return letters.join('')
}

/** A name that every file system accepts. Windows reserves a device's name whatever follows its dot. */
export const safeFileName = (name: string): string =>
  shortened(name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-'))
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(\.|$))/i, '$1-') || 'Fishdown'

/** A short name that stands for a path. */
export const pathKey = (path: string): string => createHash('sha256').update(path).digest('hex').slice(0, 16)
