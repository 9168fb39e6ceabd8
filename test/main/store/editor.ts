// Edits and imports without end, and prints the number of each change once it is acknowledged. The crash test kills it.
import { writeSync } from 'node:fs'
import { encodeColumn } from '#shared/table/table'
import { addDataset } from '#main/commands/import-commands'
import { Workspace } from '#main/store/workspace'

const [home, path] = process.argv.slice(2)
const workspace = new Workspace({ dataFolder: `${home}/data`, projectsFolder: home })
workspace.start(path)
const { project } = workspace
const dataset = project.items[0].id
const cells = Array.from({ length: 4000 }, (_, row) => `value ${row}`)
const imported = {
  columns: [encodeColumn({ name: 'text', type: 'text', unit: '' }, cells)],
  lines: new Uint32Array(cells.length),
}

writeSync(1, 'ready\n')
for (let change = 0; change < 100_000; change++) {
  if (change % 3 === 1) addDataset(workspace, `import ${change}`, imported, {}, {})
  else project.edit(dataset, { kind: 'cells', row: change, column: 0, cells: [[`edit ${change}`, `whole ${change}`]] })
  writeSync(1, `${change}\n`)
}
