import { wordsOf } from '#shared/table/table'
import type { RawCell } from '../grid'

const TOTAL =
  '((grand|gran|sub|sous) ?)?(totals?|totaux|totales|totais)|(gesamt|zwischen|tages|wochen|end)summe|insgesamt'
const MEAN = 'mean|average|moyenne|promedio|mittelwert|durchschnitt'
const PLAIN = new RegExp(`^(${TOTAL}|${MEAN}|合計|小計|総計|合计|总计|平均)$|^(${MEAN}) `)
const QUALIFIED = new RegExp(`^(${TOTAL}) | (${TOTAL})$`)
const DOUBTFUL =
  /^(sum|somme|summe|suma|soma|gesamt\w*|zusammen|both|beide|amb[oa]s|ensemble|overall|all|alle|tous|toutes|tod[oa]s|combined|pooled|tac|quota|contingent|media|σ|計)( |$)/

/**
 * What a label says of its row. `plain` is a total or a mean whatever its figures. `qualified`, such as "North total", is
 * one unless its figures deny it. `doubtful`, such as "Somme" or "All Saints", may well be a name.
 */
export function totalWord(cell: RawCell): 'plain' | 'qualified' | 'doubtful' | null {
  // A code such as SUM-02 or TOTAL_3 is a name.
  if (typeof cell === 'number' || /^\p{L}+[-_]\d{1,3}$/u.test(cell)) return null
  if (/^=(SUM|SUBTOTAL|AVERAGE)\((\d+,)?\$?([A-Z]+)\$?\d+:\$?\3\$?\d+\)$/i.test(cell)) return 'plain'
  if (/^[\d=]/.test(cell) && !/total/i.test(cell)) return null
  const words = wordsOf(cell)
  return PLAIN.test(words) ? 'plain' : QUALIFIED.test(words) ? 'qualified' : DOUBTFUL.test(words) ? 'doubtful' : null
}
