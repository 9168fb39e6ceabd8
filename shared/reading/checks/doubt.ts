import type { Column } from '../../table/table'
import type { Message } from '../../words/message'
import type { Finding } from '../finding'
import type { Observation } from './observations'

export { changeOf, confirmation } from '../series/row-findings'

/** A doubt about what the rows mean. It lowers the grade of the groups that it bears on until it is answered. */
export interface Doubt {
  finding: Finding
  /** The keys of those groups, or null for all. */
  groups: ReadonlySet<string> | null
}

/** A cell that looks mistyped. */
export interface Suspect {
  of: Observation
  column: Column
  why: Message
  /** Excluding the row's period takes the harm away. */
  excludable?: boolean
  harmless?: boolean
}

/** Rows that are left out or wrong bias the estimate once they hold this share of the fishing. */
export const MATERIAL = 0.02
