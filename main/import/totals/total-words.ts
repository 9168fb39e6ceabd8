import { DOUBTFUL_TOTAL, PLAIN_TOTAL, QUALIFIED_TOTAL, TOTAL_STEM } from '#shared/table/lexicon'
import { wordsOf } from '#shared/table/table'
import type { RawCell } from '../grid'

/**
 * What a label says of its row. `plain` is a total or a mean whatever its figures. `qualified`, such as "North total", is
 * one unless its figures deny it. `doubtful`, such as "Somme" or "All Saints", may well be a name.
 */
export function totalWord(cell: RawCell): 'plain' | 'qualified' | 'doubtful' | null {
  // A code such as SUM-02 or TOTAL_3 is a name.
  if (typeof cell === 'number' || /^\p{L}+[-_]\d{1,3}$/u.test(cell)) return null
  if (/^=(SUM|SUBTOTAL|AVERAGE)\((\d+,)?\$?([A-Z]+)\$?\d+:\$?\3\$?\d+\)$/i.test(cell)) return 'plain'
  if (/^[\d=]/.test(cell) && cell.search(TOTAL_STEM) < 0) return null
  const words = wordsOf(cell)
  if (PLAIN_TOTAL.test(words)) return 'plain'
  return QUALIFIED_TOTAL.test(words) ? 'qualified' : DOUBTFUL_TOTAL.test(words) ? 'doubtful' : null
}
