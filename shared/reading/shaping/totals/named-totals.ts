import { groupBy } from '../../../maths/group-by'
import { TOTAL_SCOPE, TOTAL_STEM } from '../../../table/lexicon'
import { wordsOf } from '../../../table/table'
import { isTotalWord, totalWord } from '../cell-kinds'
import type { CodedColumn, RawCell } from '../grid'
import { namesAmount, namesLabel } from '../header-hints'
import { amountIn, type Labels, type SortedColumns } from './columns'

/** For each code of a column that is a word of total, the places among the rows at which it stands. */
function placesOfWords({ values, codes }: CodedColumn, rows: Uint32Array): Map<number, number[]> {
  const words = values.map(totalWord)
  const places: number[] = []
  if (words.some(Boolean)) for (let at = 0; at < rows.length; at++) if (words[codes[rows[at]]]) places.push(at)
  return groupBy(places, (at) => codes[rows[at]])
}

/** Whether a label such as "Daily total" or "North total" names a period, an amount or another label of the table. */
function saysWhat(cell: RawCell, labels: Labels[]): boolean {
  const rest = wordsOf(String(cell)).replace(TOTAL_STEM, '').trim()
  return (
    TOTAL_SCOPE.test(rest) ||
    namesLabel(rest) ||
    namesAmount(rest) ||
    labels.some(({ values }) => values.slice(0, 1000).some((other) => wordsOf(String(other)) === rest))
  )
}

/** The totals and means that their words are enough to mark, though their figures may be out of date. */
export function namedTotals({ figures, labels }: SortedColumns, rows: Uint32Array): Set<number> {
  const amountAt = (at: number): number => (figures.length > 0 ? amountIn(figures[0], rows[at]) : NaN)

  /** Whether a word of total in a column of labels means a total, and is not the name of a vessel or a place. */
  function meansTotal({ values, codes, shape, usual, holds }: Labels, code: number, places: number[]): boolean {
    const word = totalWord(values[code])
    // A word among dates or day numbers is no name, but Somme may be a site among numbered ones.
    const outsider = usual.includes('#') && shape(code) !== usual
    const large = places.some((at) => amountAt(at) >= amountAt(at - 1) + amountAt(at - 2) + amountAt(at - 3))
    if (word === 'plain' || (outsider && (large || (usual === '#' && holds !== 'names')))) return true
    // A total is no smaller than the rows on both sides of it, but the catch of a vessel named Total Eclipse soon is.
    const followsTotal = (at: number): boolean => isTotalWord(values[codes[rows[at - 1]]])
    const small = places.some((at) => amountAt(at) < Math.min(amountAt(at - 1), amountAt(at + 1)) && !followsTotal(at))
    // A block of rows under one name is a place, such as Total Reef, unless its figures prove it a total.
    const block = places.some((at, nth) => places[nth - 2] === at - 2)
    // So is a name that comes again and again, such as a vessel's, unless it says what it totals or copies the row above.
    const copies = places.filter((at) => amountAt(at) === amountAt(at - 1)).length
    const recurs = places.length > 2 && copies < places.length / 2 && !saysWhat(values[code], labels)
    return word === 'qualified' && !small && !block && !recurs
  }

  // Among figures, the word stands before any of the row's own, or is a formula that was never calculated.
  const amongFigures = figures.flatMap((column) =>
    [...placesOfWords(column, rows)].filter(([code]) =>
      column.leading ? isTotalWord(column.values[code]) : totalWord(column.values[code]) === 'plain',
    ),
  )
  // "Total loss of gear" in a column after the figures is no total row.
  const amongLabels = labels
    .filter(({ leading }) => leading)
    .flatMap((label) => [...placesOfWords(label, rows)].filter(([code, places]) => meansTotal(label, code, places)))
  return new Set([...amongFigures, ...amongLabels].flatMap(([, places]) => places.map((at) => rows[at])))
}
