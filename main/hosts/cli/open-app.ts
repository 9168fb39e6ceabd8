import { spawn } from 'node:child_process'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Refusal } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { SettingsFile } from '../../store/settings-file'
import { startBrowserHost } from '../browser/host'
import { folders } from '../folders'
import { findElectron } from './find-electron'
import type { Given } from './parse-flags'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const START_PATIENCE = 5000

/** Electron fails at once where it has no display or cannot make its sandbox. */
function starts(path: string, args: string[]): Promise<boolean> {
  return new Promise((answer) => {
    setTimeout(answer, START_PATIENCE, true).unref()
    spawn(path, args, { stdio: 'inherit' })
      .on('error', () => answer(false))
      .on('exit', (code) => answer(code === 0))
  })
}

export async function openApp({ words, cli }: Given, t: Translator): Promise<string> {
  if (words.length > 1 || (words.length === 1 && !/\.fishdown$/i.test(words[0])))
    throw new Refusal('usage.noCommand', { word: words[0] })
  if (cli.language) new SettingsFile(folders().dataFolder).update({ language: t.language })
  const project = words.map((path) => resolve(path))
  const electron = cli.browser || cli.noWindow ? { why: 'launch.asked' as const } : await findElectron()
  if ('path' in electron && (await starts(electron.path, [ROOT, ...project]))) return `${t('launch.electron')}\n`
  const url = await startBrowserHost(join(ROOT, 'dist'), project[0], !cli.noWindow)
  return `${t('launch.browser', { why: t('why' in electron ? electron.why : 'launch.failed'), url })}\n`
}
