// What a dataset's history says about the headers and names that later files will come with.
import type { ColumnMatch, Spelling } from '../../table/edits'
import { fold } from '../../table/table'
import type { EditChange } from '../history'

export interface PastNames {
  /** Former names of columns, and headers that were matched to them, each with the column's present name. */
  columns: ColumnMatch[]
  /** Names that were replaced or mended, each with its present spelling. One that was `typed` over may have been a slip in one row. */
  spellings: (Spelling & { typed?: boolean })[]
  /** The stored tables that the rows came from. */
  blocks: string[]
}

/** The list with one more spelling, which those that led to its old form now follow. */
function withSpelling(spellings: PastNames['spellings'], next: PastNames['spellings'][number]): PastNames['spellings'] {
  const isOld = (column: string, name: string): boolean => column === next.column && fold(name) === fold(next.from)
  return [
    ...spellings.flatMap((one) =>
      isOld(one.column, one.from) ? [] : isOld(one.column, one.to) ? { ...one, to: next.to } : one,
    ),
    next,
  ].filter(({ from, to }) => to !== '' && fold(from) !== fold(to))
}

function afterEdit(past: PastNames, { edit, column, renamed = [] }: EditChange): PastNames {
  switch (edit.kind) {
    case 'restore':
      return { columns: [], spellings: [], blocks: [edit.block] }
    case 'replace':
      return { ...past, spellings: withSpelling(past.spellings, { column, from: edit.from, to: edit.to }) }
    case 'append':
      return {
        columns: [...past.columns, ...(edit.columns ?? [])],
        spellings: (edit.spellings ?? []).reduce(withSpelling, past.spellings),
        blocks: [...past.blocks, edit.block],
      }
    case 'changeColumn': {
      const present = <Name>(name: Name): Name | string => (name === column ? edit.head.name : name)
      const renamed = column === edit.head.name ? [] : [{ from: column, to: edit.head.name }]
      return {
        ...past,
        columns: [...past.columns.map((one) => ({ ...one, to: present(one.to) })), ...renamed],
        spellings: past.spellings.map((one) => ({ ...one, column: present(one.column) })),
      }
    }
    default:
      return {
        ...past,
        spellings: renamed.map((one) => ({ ...one, column, typed: true })).reduce(withSpelling, past.spellings),
      }
  }
}

export const pastNames = (firstBlock: string, edits: readonly EditChange[]): PastNames =>
  edits.reduce(afterEdit, { columns: [], spellings: [], blocks: [firstBlock] })
