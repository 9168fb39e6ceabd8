import type { Message } from '../../words/message'
import type { Grid, Header } from './grid'
import type { LeftOutRow } from './import-types'

/** A grid with its header. `headers` are the columns' names as written, which are '' for a column that has none. */
export interface HeadedGrid {
  grid: Grid
  header: Header
  headers: string[]
}

/** The rows under a header: those that hold data, and the others by kind. */
export interface Body {
  rows: Uint32Array
  left: Record<LeftOutRow['kind'], number[]>
}

/** One sheet's table while it is being shaped. Each stage changes its cells or rows in place, and adds its warnings. */
export interface Draft extends HeadedGrid, Body {
  /** The columns' names, with one made up for each that has no header. */
  names: string[]
  /** Better names that the columns end up with, where a pivot table gives some. */
  renamed?: string[]
  /** The rows of data, together with those that the user put back. */
  kept: Uint32Array
  leftOut: LeftOutRow[]
  warnings: Message[]
}

/** The sections that one kind of mark would give. */
export interface Sections {
  /** The row of the grid at which each section starts. */
  starts: number[]
  /** The columns to add, each with a cell for each section. */
  labels: { name: string; cells: string[] }[]
  /** Whether the file itself shows that these are sections, so that the step is guessed. */
  evident: boolean
  /** Rows that only name or sum sections, and better names for the table's own columns. */
  headings?: Set<number>
  names?: string[]
  told: (columns: string[]) => Message
}
