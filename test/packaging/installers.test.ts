// The deb and the archive as `npm run dist` makes them, used by someone who is not root.
import { execFileSync, spawn } from 'node:child_process'
import { existsSync, globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { scratch } from '../support/cli'
import { answerFileDialog, frontTitle, inFront, press } from '../support/desktop'
import { ELECTRON } from '../support/hosts/electron'
import { asRoot, inInstalledApp, newcomer } from '../support/installed'
import { headlineOf, journey } from '../support/journey'
import { reportText } from '../support/read-report'
import { ensurePackages, lacking } from '../support/set-up'

const run = (program, words, options = {}) =>
  execFileSync(program, words, { encoding: 'utf8', stdio: 'pipe', ...options })

describe.runIf(ELECTRON && process.platform === 'linux')('the Linux installers', () => {
  const release = scratch()
  const made = (ending) => globSync(join(release, `*${ending}`))[0]

  beforeAll(() => {
    const runtime = dirname(ELECTRON)
    const version = readFileSync(join(runtime, 'version'), 'utf8').trim()
    const settings = [`electronDist=${runtime}`, `electronVersion=${version}`, `directories.output=${release}`]
    run(process.execPath, [
      'node_modules/electron-builder/cli.js',
      '--publish=never',
      ...settings.map((one) => `-c.${one}`),
    ])
  }, 600_000)

  test('the archive unpacks to under 300 MB, and passes its self-check', () => {
    const user = newcomer()
    run('tar', ['-xzf', made('.tar.gz'), '-C', user.cwd])
    expect(parseInt(run('du', ['-sb', 'Fishdown'], user))).toBeLessThan(300e6)
    // An archive cannot carry the sandbox's helper, and not every system grants namespaces instead.
    expect(run('Fishdown/fishdown', ['--self-check', '--no-sandbox'], user)).toContain('This installation works')
    expect(() => run('Fishdown/fishdown', ['fit', 'crabs.csv', '--no-sandbox'], user)).toThrow(
      'This is the desktop app',
    )
  })

  // This changes the system, so it must be asked for, as `.ci/run` does.
  describe.runIf(process.env.FISHDOWN_INSTALL)('the installed deb', () => {
    const remove = () => asRoot('dpkg', '--purge', 'fishdown')
    beforeAll(() => {
      // A desktop has these: they keep its lists of file types and programs, and open a file with its program.
      const programs = { gio: 'libglib2.0-bin', 'update-desktop-database': 'desktop-file-utils', objdump: 'binutils' }
      ensurePackages(lacking({ ...programs, 'update-mime-database': 'shared-mime-info' }))
      asRoot('apt-get', 'install', '-y', '--no-install-recommends', made('.deb'))
    }, 600_000)
    afterAll(remove)

    test('depends on every library that its programs link to', () => {
      const only = ['recommends', 'suggests', 'conflicts', 'breaks', 'replaces', 'enhances'].map((one) => `--no-${one}`)
      const packages = run('apt-cache', ['depends', '--recurse', '--installed', ...only, 'fishdown']).match(/^\w\S+/gm)
      const installed = new Set(run('dpkg-query', ['-Wf', '${Package}\n']).split('\n'))
      const files = run('dpkg', ['-L', ...packages.filter((name) => installed.has(name))], { maxBuffer: 1 << 26 })
      const programs = ['/opt/Fishdown/fishdown', ...globSync('/opt/Fishdown/**/*.node')]
      const needed = run('objdump', ['-p', ...programs]).match(/(?<=NEEDED +)\S+/g)
      expect(needed).toContain('libasound.so.2')
      expect(needed.filter((library) => !files.includes(`/${library}\n`))).toEqual([])
    })

    test('has a valid desktop entry, and icons of the sizes that desktops look for', () => {
      expect(run('desktop-file-validate', ['/usr/share/applications/fishdown.desktop'])).toBe('')
      for (const size of [16, 32, 48, 256])
        expect(readFileSync(`/usr/share/icons/hicolor/${size}x${size}/apps/fishdown.png`).readUInt32BE(16)).toBe(size)
    })

    test('passes its self-check in its sandbox, and leaves nothing behind', () => {
      const user = newcomer()
      expect(run('fishdown', ['--self-check'], user)).toContain('This installation works')
      expect(readdirSync(user.cwd).filter((name) => !name.startsWith('.'))).toEqual([])
    })

    test('takes a newcomer from a file to an estimate, a project and a PDF, and opens that project by its type', async () => {
      const user = newcomer()
      const [data, report] = [join(user.cwd, 'perch.csv'), join(user.cwd, 'perch.pdf')]
      writeFileSync(data, EXAMPLES.exercise.csv())
      const app = await journey(user.cwd, [], () => inInstalledApp(user))
      await app.click('Open a data file…')
      await answerFileDialog(/^Data file$/, data)
      await app.click('Estimate the stock')
      await expect.poll(() => headlineOf(app)).toContain('About 1,080')
      await app.click('Report')
      await app.click('PDF')
      await answerFileDialog(/^Save /, report)
      await app.sees(`Saved as ${report}`)
      expect(await reportText(readFileSync(report), 'pdf')).toContain('About 1,080')
      await inFront(/^perch — Fishdown$/)
      await app.stop()

      // Another user's app has no last project to open again, so the title can come only from the file.
      const [project] = globSync(join(user.cwd, '**', 'Fishdown', 'perch.fishdown'))
      spawn('gio', ['open', project], { ...newcomer(), stdio: 'ignore' })
      await inFront(/^perch — Fishdown$/)
      press('alt+F4')
      await expect.poll(() => [frontTitle(), existsSync(`${project}.lock`)]).toEqual(['', false])
    })

    test('is removed whole', () => {
      const own = run('dpkg', ['-L', 'fishdown']).match(/^.*fishdown.*$/gim)
      remove()
      expect(own.filter((path) => existsSync(path))).toEqual([])
      expect(readFileSync('/usr/share/mime/globs2', 'utf8')).not.toContain('fishdown')
    })
  })
})
