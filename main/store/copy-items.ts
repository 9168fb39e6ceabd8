import { randomUUID } from 'node:crypto'
import type { Change } from '#shared/project/history'
import { mapReferences, type Item } from '#shared/project/items'
import { freeName, type Table } from '#shared/table/table'
import { added, type Project } from './project'

/** Copies items, with their tables and edits, under new ids and free names. Returns the last copy's id. */
export function copyItems(from: Project, items: readonly Item[], to: Project): string {
  const ids = new Map(items.map((item) => [item.id, randomUUID()]))
  const blocks = new Map<string, Table>()
  const names = to.items.map(({ kind, name }) => ({ kind, name }))
  // A stored table keeps its id within a project. From another it gets a new one, since that file's ids prove nothing.
  function carry(block: string): string {
    const id = from === to ? block : randomUUID()
    blocks.set(id, from.block(block))
    return id
  }
  const changes = items.flatMap((item): Change[] => {
    const id = ids.get(item.id) ?? item.id
    const name = freeName(
      item.name,
      names.filter(({ kind }) => kind === item.kind).map((other) => other.name),
    )
    names.push({ kind: item.kind, name })
    const copy = { ...mapReferences(item, (other) => ids.get(other) ?? other), id, name }
    if (copy.kind !== 'dataset') return [added(copy)]
    const edits = from.editsOf(item.id).map(({ change, ...origin }) => ({
      ...change,
      origin,
      dataset: id,
      edit: 'block' in change.edit ? { ...change.edit, block: carry(change.edit.block) } : change.edit,
    }))
    return [added({ ...copy, body: { ...copy.body, block: carry(copy.body.block) } }), ...edits]
  })
  to.commit(changes, blocks)
  return [...ids.values()][ids.size - 1]
}
