import { join, resolve } from 'node:path'
import { commandTable } from '#main/commands/command-table'
import { Refusal } from '#shared/words/message'
import { scratch } from './cli'

/** The real command table on a folder of its own, with the built worker. `call` throws what a command refuses. */
export function openCommands(home = scratch(), project = undefined) {
  const table = commandTable(
    { dataFolder: join(home, 'data'), projectsFolder: join(home, 'projects') },
    resolve('dist/main/worker.mjs'),
  )
  table.workspace.start(project)
  async function call(name, args = {}, job = undefined) {
    const reply = await table.invoke({ name, args, job })
    if (!reply.ok) throw new Refusal(reply.reason.key, reply.reason.params)
    return reply.value
  }
  /** Imports CSV text with its guessed recipe, and gives the new dataset and analysis. */
  async function add(csv, name = 'Season') {
    const { recipe } = await call('import.file', { name: `${name}.csv`, bytes: new Uint8Array(Buffer.from(csv)) })
    const { project: state, id } = await call('import.accept', { name, recipe, like: null })
    const analysis = state.items.find((item) => item.id === id)
    return { analysis, dataset: analysis.body.dataset, path: state.path }
  }
  const rows = (dataset) => call('table.rows', { dataset, from: 0, count: 100_000 })
  const type = (dataset, row, column, text) =>
    call('table.edit', { dataset, edit: { kind: 'cells', row, column, cells: [[text]] } })
  return { ...table, home, call, add, rows, type }
}
