// Proves an installation: its folders, worker, SQLite, canvas, fonts and exporters. No project of the user's is touched.
import { mkdirSync, mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Arguments, CheckedStep, CommandName, Returned } from '#shared/api/commands/commands'
import { EXAMPLES } from '#shared/project/examples/examples'
import type { ItemOf } from '#shared/project/items'
import { message, Refusal, type Message } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { ifPossible, removeFile, removeFolder, writeWhole } from '../store/disk'
import { onFile } from '../store/file-trouble'
import type { Context } from './context'

/** The exercise's published Leslie estimate is about this many fish. */
const KNOWN_STOCK = 1078
const OPENINGS = { pdf: '%PDF', docx: 'PK', xlsx: 'PK', html: '<!' } as const

function demand(holds: boolean): void {
  if (!holds) throw new Refusal('check.wrong')
}

function tryFolder(folder: string): void {
  const probe = join(folder, 'self-check.txt')
  onFile(folder, () => mkdirSync(folder, { recursive: true }))
  writeWhole(probe, 'Fishdown')
  onFile(probe, () => removeFile(probe))
}

export async function selfCheck({ workspace, another }: Context): Promise<CheckedStep[]> {
  const home = onFile(tmpdir(), () => mkdtempSync(join(tmpdir(), 'fishdown-check-')))
  const table = another({ dataFolder: join(home, 'data'), projectsFolder: home })
  async function call<Name extends CommandName>(name: Name, args: Arguments<Name>): Promise<Returned<Name>> {
    const reply = await table.invoke({ name, args })
    if (!reply.ok) throw new Refusal(reply.reason.key, reply.reason.params)
    return reply.value as Returned<Name>
  }
  const steps: CheckedStep[] = []
  async function step<Value>(name: Message, work: () => Value | Promise<Value>): Promise<Value | undefined> {
    try {
      const value = await work()
      steps.push({ step: name, failure: null })
      return value
    } catch (error) {
      steps.push({
        step: name,
        failure: error instanceof Refusal ? error.reason : message('app.bug', { detail: String(error) }),
      })
      return undefined
    }
  }

  for (const folder of [workspace.platform.projectsFolder, workspace.platform.dataFolder])
    await step(message('check.folder', { folder }), () => tryFolder(folder))
  const made = await step(message('check.import'), async () => {
    const { recipe } = await call('import.file', {
      name: 'check.csv',
      bytes: new TextEncoder().encode(EXAMPLES.exercise.csv()),
    })
    const { id, project } = await call('import.accept', { name: 'check', recipe, like: null })
    const { body: analysis } = project?.items.find((item) => item.id === id) as ItemOf<'analysis'>
    const { bytes } = await call('table.export', { dataset: analysis.dataset, format: 'xlsx', language: 'en' })
    demand((await call('import.file', { name: 'check.xlsx', bytes: bytes as Uint8Array<ArrayBuffer> })).rowCount === 10)
    return { id, analysis, path: project?.path ?? '' }
  })
  if (made) {
    const { id, analysis, path } = made
    await step(message('check.fit'), async () => {
      const { result } = await call('analysis.fit', { analysis, group: null })
      demand(Math.abs((result.n0.estimate ?? 0) - KNOWN_STOCK) < 1)
    })
    await step(message('check.save'), async () => {
      const { dataset } = analysis
      await call('table.edit', { dataset, edit: { kind: 'cells', row: 0, column: 1, cells: [['132']] } })
      await call('project.close', {})
      await call('project.open', { path })
      demand((await call('table.rows', { dataset, from: 0, count: 1 }))[0][1] === '132')
    })
    for (const format of ['pdf', 'docx', 'xlsx', 'html'] as const)
      await step(message('check.export', { format: format.toUpperCase() }), async () => {
        const { bytes } = await call('report.export', { settings: { analysis: id }, name: 'check', format })
        demand(bytes.length > 2000 && Buffer.from(bytes.subarray(0, 4)).toString().startsWith(OPENINGS[format]))
      })
  }
  table.close()
  ifPossible(() => removeFolder(home))
  return steps
}

export const hasPassed = (steps: readonly CheckedStep[]): boolean => steps.every(({ failure }) => failure === null)

export const checkText = (t: Translator, steps: readonly CheckedStep[]): string =>
  [
    ...steps.map(
      ({ step, failure }) => `${failure ? '✗' : '✓'} ${t.say(step)}${failure ? `\n    ${t.say(failure)}` : ''}`,
    ),
    t(hasPassed(steps) ? 'check.passed' : 'check.failed'),
    '',
  ].join('\n')
