// Rows that were entered twice, and labels that were misspelt.
import { hasRole } from '../guessing/header-roles'
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { indices, sumOf } from '../numerics/summaries'
import { groupKey } from '../recipe/group-rows'
import { ROWS } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { placeOf } from '../table/cells'
import { duplicateTest } from '../table/duplicate-rows'
import { fold } from '../table/table'
import { confirmation, type Doubt, type Examined } from './doubt'

/** Smaller catches are often alike by chance. */
const LEAST_CATCH = 5
/** So many repeated rows in a run were pasted twice, however often other rows are alike. */
const PASTED = 3

/** Rows that repeat an earlier one in every column, in a table whose labels otherwise tell its rows apart. */
export function repeatedRows({ table, recipe, rows, groupOf, readers, keyOf, whole }: Examined): Doubt[] {
  if (!whole || readers.periods === null || recipe.catch.includes(ROWS) || recipe.confirmed.includes('duplicates'))
    return []
  const amounts = amountColumns(recipe)
  const [sameLabels, sameRow] = [
    duplicateTest({
      ...table,
      columns: table.columns.filter(
        ({ name, type }) =>
          !amounts.includes(name) &&
          (type !== 'number' ||
            name === recipe.period ||
            hasRole(name, 'site', 'year', 'visit', 'vessel', 'trip', 'class', 'species')),
      ),
    }),
    duplicateTest(table),
  ]
  const caught = rows.map((row) => Math.ceil(sumOf(readers.catches, (read) => read(row) || 0)))
  const fellows = rows.filter(sameLabels).length
  const repeats = indices(rows.length).filter((at) => sameRow(rows[at]) && caught[at] >= LEAST_CATCH)
  const pasted =
    repeats.some((at, place) => repeats[place + PASTED - 1] === at + PASTED - 1) && repeats.length <= rows.length / 2
  // Where most rows have twins, equal hauls are how the table is kept.
  if (!pasted && (repeats.length < 0.8 * fellows || repeats.length > rows.length / 4)) return []
  const totals = groupBy(indices(rows.length), (at) => groupOf[at])
  return [...groupBy(repeats, (at) => groupOf[at])].map(([group, own]) => ({
    groups: new Set([keyOf(group)]),
    finding: {
      code: 'suspect-value',
      wording: 'repeated-rows',
      grade:
        sumOf(own, (at) => caught[at]) > 0.01 * sumOf(totals.get(group) ?? [], (at) => caught[at])
          ? 'marginal'
          : 'acceptable',
      params: { count: own.length, place: placeOf(table, rows[own[0]]) },
      remedies: [{ kind: 'row', row: rows[own[0]] }, confirmation(recipe, 'duplicates', 'remedy.rowsRight')],
    },
  }))
}

const MOST_LABELS = 300

/** Whether two names differ by one letter, or two swapped, within a word. "Site A" and "Site B" do not. */
function areNearly(one: string, other: string): boolean {
  const [a, b] = [one, other].map((label) => fold(label).split(' '))
  const differing = a.flatMap((word, at) => (word === b[at] ? [] : [[word, b[at]]]))
  if (a.length !== b.length || differing.length !== 1) return false
  const [longer, shorter] = differing[0].sort((x, y) => y.length - x.length)
  if (longer.length < 5 || /\d/.test(longer + shorter)) return false
  const at = indices(longer.length).find((place) => longer[place] !== shorter[place]) ?? 0
  const swapped = longer.slice(0, at) + longer[at + 1] + longer[at] + longer.slice(at + 2)
  return swapped === shorter || [at, at + 1].some((from) => longer.slice(at + 1) === shorter.slice(from))
}

/** A rare label that is nearly a common one, and stands in fewer periods, takes rows from that group. */
export function misspeltLabels({ table, recipe, rows, groupOf, periodOf, keyOf, readers }: Examined): Doubt[] {
  return table.columns
    .filter(({ name, type, values }) => recipe.by.includes(name) && type === 'text' && values.length <= MOST_LABELS)
    .flatMap((column) => {
      const labels = [...groupBy(indices(rows.length), (at) => column.codes[rows[at]])]
        .map(([code, own]) => ({
          label: column.values[code],
          own,
          periods: new Set(own.map((at) => periodOf[at])).size,
        }))
        .filter(({ label }) => /\p{Ll}/u.test(label))
      return labels.flatMap(({ label, own, periods }): Doubt[] => {
        const id = `${column.name}=${label}`
        const meant = labels.find(
          (other) => other.periods > periods && other.own.length >= 2 * own.length && areNearly(label, other.label),
        )
        if (!meant || recipe.confirmed.includes(id) || recipe.confirmed.includes('values')) return []
        const row = rows[own[0]]
        const place = recipe.by.indexOf(column.name)
        const robbed = own.map((at) => groupKey(readers.grouping.labels[groupOf[at]].with(place, meant.label)))
        return [
          {
            groups: new Set([...own.map((at) => keyOf(groupOf[at])), ...robbed]),
            finding: {
              code: 'suspect-value',
              grade: 'marginal',
              params: {
                place: placeOf(table, row),
                column: column.name,
                value: label,
                why: message('suspect.label', { label: meant.label }),
              },
              remedies: [{ kind: 'row', row }, confirmation(recipe, id, 'remedy.valueRight')],
            },
          },
        ]
      })
    })
}
