import { deflateSync, inflateSync } from 'node:zlib'
import type { Database } from 'better-sqlite3'
import * as z from 'zod'
import { stepSchema, type Step } from '#shared/project/history'
import { itemSchema, type Item } from '#shared/project/items'
import { headSchema, MOST_ROWS } from '#shared/table/edits'
import type { Table } from '#shared/table/table'

/** All that a project holds. It is kept in memory too, so it can be saved elsewhere if its disk goes away. */
export interface Contents {
  items: Item[]
  blocks: Map<string, Table>
  steps: Step[]
}

export const emptyContents = (): Contents => ({ items: [], blocks: new Map(), steps: [] })

const pack = (numbers: Uint32Array): Buffer =>
  deflateSync(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength), { level: 1 })
const unpack = (blob: unknown): Uint32Array =>
  new Uint32Array(
    new Uint8Array(inflateSync(z.instanceof(Buffer).parse(blob), { maxOutputLength: 4 * MOST_ROWS })).buffer,
  )

export function writeBlock(db: Database, id: string, { lines, columns }: Table): void {
  db.prepare('INSERT INTO blocks VALUES (?, ?)').run(id, pack(lines))
  const insert = db.prepare('INSERT INTO block_columns VALUES (?, ?, ?, ?, ?, ?, ?)')
  columns.forEach(({ name, type, unit, values, codes }, position) =>
    insert.run(id, position, name, type, unit, JSON.stringify(values), pack(codes)),
  )
}

export function writeItem(db: Database, { id, kind, name, body }: Item): void {
  db.prepare(
    'INSERT INTO items VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET name = excluded.name, body = excluded.body',
  ).run(id, kind, name, JSON.stringify(body))
}

export function writeStep(db: Database, { seq, at, undone, reason, changes }: Step): void {
  db.prepare('INSERT OR REPLACE INTO steps VALUES (?, ?, ?, ?, ?)').run(
    seq,
    at,
    Number(undone),
    reason,
    JSON.stringify(changes),
  )
}

export function writeContents(db: Database, { items, blocks, steps }: Contents): void {
  for (const [id, table] of blocks) writeBlock(db, id, table)
  for (const item of items) writeItem(db, item)
  for (const step of steps) writeStep(db, step)
}

/** Reads a project, trusting nothing in it. Throws on any record that this release would not have written. */
export function readContents(db: Database): Contents {
  const all = (sql: string, ...values: unknown[]): Record<string, unknown>[] =>
    db.prepare(sql).all(...values) as Record<string, unknown>[]
  const json = (text: unknown): unknown => JSON.parse(String(text))
  const blocks = all('SELECT id, lines FROM blocks').map((block): [string, Table] => {
    const lines = unpack(block.lines)
    const columns = all('SELECT * FROM block_columns WHERE block = ? ORDER BY position', block.id).map((row) => {
      const values = z.array(z.string()).parse(json(row.cells))
      const codes = unpack(row.codes)
      if (codes.length !== lines.length || codes.some((code) => code >= values.length))
        throw new Error('A column does not match its table')
      return { ...headSchema.parse(row), values, codes }
    })
    if (columns.length === 0) throw new Error('A table has no columns')
    return [String(block.id), { lines, columns }]
  })
  return {
    blocks: new Map(blocks),
    items: all('SELECT * FROM items ORDER BY rowid').map((row) => itemSchema.parse({ ...row, body: json(row.body) })),
    steps: all('SELECT * FROM steps ORDER BY seq').map((row) =>
      stepSchema.parse({ ...row, undone: row.undone === 1, changes: json(row.changes) }),
    ),
  }
}
