import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { ESTIMATORS } from '#shared/models/estimators/registry'
import { ROOMS } from '../../build/rooms.js'

const SOURCES = ['shared', 'main', 'renderer']
  .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => `${top}/${name.replaceAll('\\', '/')}`))
  .filter((path) => /\.(ts|vue)$/.test(path))

test('shared/ holds its rooms and nothing else, and the architecture page lists them in order', () => {
  expect(readdirSync('shared').sort()).toEqual(ROOMS.toSorted())
  const [, section] = /## The rooms([^]*?)\n## /.exec(readFileSync('docs/architecture.md', 'utf8'))
  expect(section.match(/(?<=^\| `)[a-z]+/gm)).toEqual(ROOMS)
})

test('no file imports itself by way of others', () => {
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^(?:import|export|\}) .*from '([#.][^']*)'/gm)]
      .map(([, path]) => (path[0] === '#' ? path.slice(1) : posix.join(posix.dirname(file), path)))
      .map((path) => (path.endsWith('.vue') ? path : `${path}.ts`))
  let left = new Map(SOURCES.map((file) => [file, importsOf(file)]))
  expect(left.get('shared/jobs/outcome.ts')).toContain('shared/models/assessment/assess.ts')
  // Files that import nothing still left are taken away, until only circles and their importers could remain.
  for (let size = Infinity; left.size < size;) {
    size = left.size
    left = new Map([...left].filter(([, imports]) => imports.some((other) => left.has(other))))
  }
  expect([...left.keys()]).toEqual([])
})

test.each([
  ['shared/reading/series/x.ts', "import { fold } from '../../table/table'", false],
  ['shared/reading/series/x.ts', "import { seasonOf } from '../../models/season/season'", true],
  ['shared/models/estimators/open/x.ts', "import type { Chart } from '../../../present/charts/chart'", true],
  ['shared/table/x.ts', "import { itemSchema } from '#shared/project/items'", true],
  ['shared/present/views/x.ts', "import { stressTest } from '../../jobs/trust/stress'", true],
  ['shared/present/views/x.ts', "import { isTrusted } from '../../models/fitting/result'", false],
])('ESLint: in %s, %j is barred: %s', async (filePath, code, barred) => {
  const [{ messages }] = await new ESLint().lintText(code, { filePath })
  expect(messages.some(({ ruleId }) => ruleId === 'no-restricted-imports')).toBe(barred)
})

test.each([
  ['shared/jobs/x.ts', "import { hasRole } from '../reading/guessing/header-roles'\nexport default hasRole", true],
  ['shared/reading/series/x.ts', "import { ROLE_WORDS } from '../../table/lexicon'\nexport default ROLE_WORDS", true],
  ['shared/present/views/x.ts', 'export default (column: { name: string }): boolean => /area/.test(column.name)', true],
  ['shared/reading/series/x.ts', "import { NO_FISH } from '../../table/lexicon'\nexport default NO_FISH", false],
  [
    'shared/reading/questions/x.ts',
    "import { hasRole } from '../guessing/header-roles'\nexport default hasRole",
    false,
  ],
])('ESLint: in %s, %j reads a header’s words out of place: %s', async (filePath, code, barred) => {
  const [{ messages }] = await new ESLint().lintText(code, { filePath })
  expect(messages.some(({ message }) => message.includes('Ask the recipe'))).toBe(barred)
})

test('outside the estimators, only the file that recommends a method tells one from another', () => {
  const ids = ESTIMATORS.map(({ id }) => `'${id}'`).join('|')
  const asks = new RegExp(
    `(fit|result)\\??\\.(open|goodnessOfFit|firstPassTest)\\b|(method|id) [!=]== (${ids})|(includes|pick|estimatorOf)\\((${ids})`,
  )
  const asking = SOURCES.filter((path) => !path.startsWith('shared/models/estimators/')).filter((path) =>
    asks.test(readFileSync(path, 'utf8')),
  )
  expect(asking).toEqual(['shared/models/assessment/choose-method.ts'])
})
