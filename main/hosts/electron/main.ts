// Nothing here loads the rest of the app until it can report a failure to do so.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { app, dialog, protocol } from 'electron'
import { Refusal } from '#shared/words/message'
import { translator } from '#shared/words/translator'
import { ifPossible, removeFolder } from '../../store/disk'
import { folders } from '../folders'

/** `--self-check[=FILE]` checks the installation with nobody at the screen, and exits with the outcome. */
const checking = process.argv.find((word) => /^--self-check(=|$)/.test(word))

const t = translator(Intl.DateTimeFormat().resolvedOptions().locale.startsWith('fr') ? 'fr' : 'en')
/** The first words of a call that was meant for the command line, which goes by the same name. */
const COMMAND = /^(read|fit|report|advise|calculate|simulate|example|help|--help|-h|--version)$/

function endCheck(text: string, passed: boolean): void {
  const file = checking?.split(/=(.*)/s)[1]
  const written = !file || ifPossible(() => (writeFileSync(file, text), true))
  ifPossible(() => process.stdout.write(written ? text : `${text}${t('check.notWritten', { file })}\n`))
  app.exit(passed && written ? 0 : 1)
}

/**
 * Runs the check in a second copy of the app, on a temporary folder, and returns its exit code. Chromium writes to its
 * folder until its last process has ended, so only another process can remove it.
 */
function checkInChild(): number {
  const home = mkdtempSync(join(tmpdir(), 'fishdown-check-'))
  const { status, stdout } = spawnSync(process.execPath, process.argv.slice(1), {
    env: { ...process.env, FISHDOWN_HOME: home, FISHDOWN_CHECKING: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  ifPossible(() => removeFolder(home))
  ifPossible(() => writeFileSync(process.stdout.fd, stdout))
  return status ?? 1
}

function fail(error: unknown): void {
  const cause = error instanceof Refusal ? t.say(error.reason) : String(error)
  if (checking) return endCheck(`${t('host.cannotStart')}\n${cause}\n`, false)
  dialog.showErrorBox(t('host.cannotStart'), `${cause}\n\n${t('host.projectsSafe')}`)
  app.exit(1)
}

// All of this must come before "ready", which waits for this module. The folder must be set before the lock that lives in it.
try {
  if (app.isPackaged && COMMAND.test(process.argv[1] ?? '')) {
    ifPossible(() => writeFileSync(process.stderr.fd, `${t('host.noCommands')}\n`))
    process.exit(2)
  }
  if (checking && !process.env.FISHDOWN_CHECKING) process.exit(checkInChild())
  const userData = join(folders().dataFolder, 'electron')
  mkdirSync(userData, { recursive: true })
  app.setPath('userData', userData)
  // Nothing here needs a graphics card, and with a broken driver the window would never appear.
  app.disableHardwareAcceleration()
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  if (app.requestSingleInstanceLock()) (await import('./start')).start(fail, checking ? endCheck : null)
  else app.quit()
} catch (error) {
  fail(error)
}
