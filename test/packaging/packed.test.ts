// Electron's runtime is not needed: the app is packed around a placeholder, and its main-process code is run under Node.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { extractAll } from '@electron/asar'
import { beforeAll, describe, expect, test } from 'vitest'
import { scratch } from '../support/cli'
import { reportText } from '../support/read-report'

/** electron-builder finds the fuses in the executable by this mark, which a version and their count follow. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX'

describe.runIf(process.platform === 'linux')('the packed app', () => {
  const folder = scratch()
  const packed = join(folder, 'release', process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
  const app = join(folder, 'app')

  beforeAll(() => {
    const runtime = join(folder, 'runtime')
    mkdirSync(join(runtime, 'resources'), { recursive: true })
    writeFileSync(join(runtime, 'electron'), `${FUSE_MARK}\x01\x0811111111`)
    mkdirSync(join(runtime, 'locales'))
    for (const name of ['locales/fr.pak', 'chrome-sandbox', 'LICENSES.chromium.html'])
      writeFileSync(join(runtime, name), '')
    execFileSync(
      process.execPath,
      [
        'node_modules/electron-builder/cli.js',
        '--linux',
        'dir',
        '--publish',
        'never',
        `-c.electronDist=${runtime}`,
        `-c.directories.output=${join(folder, 'release')}`,
      ],
      { stdio: 'pipe' },
    )
    extractAll(join(packed, 'resources', 'app.asar'), app)
  }, 400_000)

  test('holds the window, the preload, the fonts and the notices, and no source, test or Node', () => {
    const files = readdirSync(app, { recursive: true })
    const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'))
    expect(files).toEqual(
      expect.arrayContaining([
        main,
        'dist/main/preload.cjs',
        'dist/renderer/index.html',
        'dist/renderer/notices.txt',
        'dist/fonts/DejaVuSansCondensed.ttf',
      ]),
    )
    expect(readdirSync(join(app, 'node_modules/better-sqlite3/prebuilds'))).toEqual([`linux-${process.arch}.node`])
    expect(readdirSync(app).sort()).toEqual(['LICENSE', 'dist', 'node_modules', 'package.json'])
    expect(files.filter((name) => /\.(ts|vue|map)$|\.test\.|node_modules\/(node|electron)$/.test(name))).toEqual([])
    expect(readFileSync(join(app, 'dist/main/preload.cjs'), 'utf8').match(/require\(.*?\)/g)).toEqual([
      'require("electron")',
    ])
    expect(readFileSync(join(app, 'dist/renderer/notices.txt'), 'utf8')).toMatch(
      /better-sqlite3 [\s\S]*chart\.js [\s\S]*dejavu-fonts-ttf /,
    )
  })

  test('has the fuses blown that would let it run as Node', () => {
    expect(readFileSync(join(packed, 'fishdown'), 'latin1').slice(FUSE_MARK.length + 2)).toBe('01001110')
  })

  test('runs its command table, worker, SQLite, coastline, fonts and exports from where they are packed', async () => {
    // As under Electron, the worker comes from beside the archive.
    const worker = join(packed, 'resources', 'app.asar.unpacked', 'dist', 'main', 'worker.mjs')
    const script = `
      import { writeFileSync } from 'node:fs'
      import { commandTable } from ${JSON.stringify(pathToFileURL(join(app, 'dist/main/commands.mjs')))}
      const { invoke, close } = commandTable({ dataFolder: 'data', projectsFolder: 'projects' }, ${JSON.stringify(worker)})
      const call = async (name, args) => { const reply = await invoke({ name, args }); if (!reply.ok) throw new Error(JSON.stringify(reply)); return reply.value }
      const { recipe } = await call('import.example', { example: 'logbook', language: 'en' })
      const { id } = await call('import.accept', { name: 'Packed', recipe, like: null })
      for (const format of ['pdf', 'docx', 'xlsx']) writeFileSync('report.' + format, (await call('report.export', { settings: { analysis: id }, name: 'r', format })).bytes)
      close()`
    writeFileSync(join(folder, 'run.mjs'), script)
    execFileSync(process.execPath, ['run.mjs'], { cwd: folder })
    expect(existsSync(join(folder, 'projects', 'Packed.fishdown'))).toBe(true)
    for (const format of ['pdf', 'docx', 'xlsx'])
      expect(await reportText(readFileSync(join(folder, `report.${format}`)), format)).toMatch(
        /About [\d,]+ t at the start.*The grounds/,
      )
    expect(readFileSync(join(folder, 'report.pdf'), 'latin1')).toContain('Inter-SemiBold')
  })
})
