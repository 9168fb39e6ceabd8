import { createHash } from 'node:crypto'
import { basename } from 'node:path'

export const EXTENSION = '.fishdown'

export const isProjectName = (path: string): boolean => path.toLowerCase().endsWith(EXTENSION)

export const projectName = (path: string): string => basename(path).replace(/\.fishdown$/i, '')

/** A name that every file system accepts. Windows reserves a device's name whatever follows its dot. */
export const safeFileName = (name: string): string =>
  name
    .replace(/[\p{Cc}<>:"/\\|?*]/gu, '-')
    .slice(0, 100)
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(\.|$))/i, '$1-') || 'Fishdown'

/** A short name that stands for a path. */
export const pathKey = (path: string): string => createHash('sha256').update(path).digest('hex').slice(0, 16)
