import { execSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findBrowser } from '#main/hosts/browser/find-browser'

/** The end-to-end tests never skip: with no browser, one is installed or the run fails. */
function ensureBrowser() {
  if (findBrowser() || process.env.FISHDOWN_E2E === 'electron') return
  if (process.platform === 'linux' && process.getuid() === 0)
    execSync('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium', {
      stdio: 'inherit',
    })
  if (!findBrowser())
    throw new Error('The tests need Chrome, Edge or Chromium. Install one, or name it in FISHDOWN_BROWSER.')
}

export default function setUp(project) {
  if (project.getProvidedContext().needsBrowser) ensureBrowser()
  // Every scratch file of the run goes under one folder, which is removed at the end.
  const scratch = mkdtempSync(join(tmpdir(), 'fishdown-'))
  Object.assign(process.env, { TMPDIR: scratch, TEMP: scratch })
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
}
