import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Platform } from '../store/workspace'

function systemDataFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming')
  return process.platform === 'darwin'
    ? join(homedir(), 'Library', 'Application Support')
    : process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
}

/** Both hosts use the same folders. FISHDOWN_HOME puts them under one, as for a portable copy or a test. */
export function folders(documents = join(homedir(), 'Documents')): Pick<Platform, 'dataFolder' | 'projectsFolder'> {
  const home = process.env.FISHDOWN_HOME && resolve(process.env.FISHDOWN_HOME)
  return home
    ? { dataFolder: join(home, 'data'), projectsFolder: join(home, 'projects') }
    : { dataFolder: resolve(systemDataFolder(), 'Fishdown'), projectsFolder: join(documents, 'Fishdown') }
}
