import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { advise } from '#shared/api/library/advise'
import { assess } from '#shared/api/library/assess'
import { estimate } from '#shared/api/library/estimate'
import { simulate } from '#shared/api/library/simulate'
import { fileOf, json, scratch } from '../../support/cli'

/** A folder in which the built package is installed without any of its dependencies. */
function consumer(files) {
  const folder = scratch()
  for (const part of ['package.json', 'dist/library'])
    cpSync(part, join(folder, 'node_modules/fishdown', part), { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

const node = (folder, ...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
const EXAMPLES = [...readFileSync('docs/library.md', 'utf8').matchAll(/```js\n([^`]*)```/g)].map(([, code]) => code)

test.each(EXAMPLES.map((code, at) => [at + 1, code]))('example %i of the page prints what it says', (_, code) => {
  const { stdout, stderr } = node(consumer({ 'example.mjs': code }), 'example.mjs')
  expect(stdout + stderr).toBe(`${/console\.log.* \/\/ (.*)/.exec(code)[1]}\n`)
})

test('the examples pass the type checker, and a misspelt option does not', () => {
  const wrong = "import { estimate } from 'fishdown'\nestimate({ catch: [1] }, { methd: 'ml' })\n"
  const files = Object.fromEntries([...EXAMPLES, wrong].map((code, at) => [`${at}.mts`, code]))
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--skipDefaultLibCheck']
  const { stdout } = node(consumer(files), resolve('node_modules/typescript/bin/tsc'), ...flags, ...Object.keys(files))
  expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(`^${EXAMPLES.length}.mts.*'methd'`)])
})

test('a browser bundle that only estimates holds no header words, charts or French', () => {
  const bundleOf = (name) =>
    buildSync({
      stdin: { contents: `import { ${name} } from 'fishdown'; console.log(${name})`, resolveDir: consumer({}) },
      bundle: true,
      minify: true,
      charset: 'utf8',
      write: false,
    }).outputFiles[0].text
  const text = bundleOf('estimate')
  expect(text.match(/.{20}(casiers|landings|layers|[éèà]).{20}/g)).toBeNull()
  expect(text.length).toBeLessThan(260_000)
  expect(bundleOf('assess')).toContain('période')
})

const SEASON = {
  catch: [412, 380, null, 282, 0, 198, 185, 149, 120],
  effort: [200, 210, 190, 205, 0, 195, 210, 200, 0],
}
const csv = () =>
  fileOf(`catch,effort\n${SEASON.catch.map((one, at) => `${one ?? ''},${SEASON.effort[at]}\n`).join('')}`)
const plain = (value) => JSON.parse(JSON.stringify(value))

test.each([
  [{}, []],
  [{ method: 'ml', level: 0.8, exclude: [2] }, ['--method', 'ml', '--level', '0.8', '--exclude', '2']],
  [{ method: 'open', mortality: 0.01, to: 8 }, ['--method', 'open', '--mortality', '0.01', '--to', '8']],
])('under %j the library gives the command line’s numbers', (options, flags) => {
  const [result] = json(['fit', csv(), '--stress', ...flags]).results
  const { verdict, ...numbers } = plain(estimate(SEASON, options))
  expect(result).toMatchObject(numbers)
  expect(result.verdict).toMatchObject(verdict)
  expect(plain(assess(SEASON, options))).toMatchObject({ stress: result.stress, stressRange: result.stressRange })
})

test('advice and simulated seasons are the command line’s', () => {
  const season = simulate('hyperstable', { stock: 9000, noise: 0.1, seed: 3 })
  const made = json(['simulate', 'hyperstable', '--stock', '9000', '--noise', '0.1', '--seed', '3'])
  expect(season.catch).toEqual(made.catches)
  const { advised, safePeriods } = json(['advise', fileOf(`catch\n${made.catches.join('\n')}`), '--target-rate', '0.8'])
  expect(advised.quota).toBeGreaterThan(0)
  expect(advise(season, { targetRate: 0.8 })).toMatchObject({ advised, safePeriods })
})

test.each([
  [() => estimate({ catch: [9, NaN, 3] }), 'catch[1] is NaN'],
  [() => estimate({ catch: [9, '6', 3] }), 'catch[1] is the text "6"'],
  [() => estimate({ catch: [9, 6, 3], efforts: [3, 2, 1] }), 'no field called efforts'],
  [() => estimate({ catch: [9, 6, 3], weighed: 'no' }), 'weighed must be true or false'],
  [() => estimate(SEASON, 'delury'), 'must be named, in an object'],
  [() => estimate(SEASON, { priorSeasons: true }), 'no option called priorSeasons'],
  [() => estimate(SEASON, { mortality: 0.05 }), 'mortality is not used by the method leslie'],
  [() => estimate(SEASON, { from: 6, to: 2 }), 'from is 6, which is after to'],
  [() => estimate({ catch: [9, 6, 3], effort: [1, 1] }), 'catch has 3 values, and effort has 2'],
  [() => estimate({ catches: [9, 6, 3] }), 'catch must be a list'],
  [() => estimate(SEASON, { methd: 'ml' }), 'no option called methd'],
  [() => estimate(SEASON, { method: 'lesley' }), 'must be one of leslie'],
  [() => estimate(SEASON, { level: 95 }), 'Option level'],
  [() => estimate(SEASON, { exclude: [12] }), 'no period 12'],
  [() => advise(SEASON, { targetRate: 40 }), 'Option targetRate'],
  [() => simulate('usual'), 'must be one of standard'],
])('bad input %# is refused by name', (call, words) => expect(call).toThrow(words))
