import { groupBy } from '#shared/numerics/group-by'
import { TOTAL_SCOPE, TOTAL_STEM } from '#shared/table/lexicon'
import { wordsOf } from '#shared/table/table'
import { totalWord } from '../cell-kinds'
import type { CodedColumn, RawCell } from '../grid'
import { namesAmount, namesLabel } from '../header-hints'
import type { Figures, Labels } from './columns'

/** The places among the rows at which a column has a word of total. */
function placesOf(
  { values, codes }: CodedColumn,
  rows: Uint32Array,
): { at: number; word: ReturnType<typeof totalWord> }[] {
  const words = values.map(totalWord)
  const places = []
  if (words.some(Boolean))
    for (let at = 0; at < rows.length; at++)
      if (words[codes[rows[at]]]) places.push({ at, word: words[codes[rows[at]]] })
  return places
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
export function namedTotals(figures: Figures[], labels: Labels[], rows: Uint32Array): Set<number> {
  const totals = new Set<number>()
  const lead = figures.at(0)
  const amountAt = (at: number): number => (lead ? lead.amounts[lead.codes[rows[at]]] : NaN)
  // Among figures, the word stands before any of the row's own, or is a formula that was never calculated.
  figures.forEach((column) => {
    for (const { at, word } of placesOf(column, rows))
      if (word === 'plain' || (column.leading && word === 'qualified')) totals.add(rows[at])
  })
  // "Total loss of gear" in a column after the figures is no total row.
  for (const label of labels.filter(({ leading }) => leading)) {
    const places = placesOf(label, rows)
    const codeAt = (at: number): number => label.codes[rows[at]]
    const sure = new Set(places.filter(({ word }) => word !== 'doubtful').map(({ at }) => at))
    const codesWhere = (test: (at: number) => boolean): Set<number> =>
      new Set(places.filter(({ at }) => test(at)).map(({ at }) => codeAt(at)))
    // A total is no smaller than the rows on both sides of it, but the catch of a vessel named Total Eclipse soon is.
    const small = codesWhere((at) => amountAt(at) < Math.min(amountAt(at - 1), amountAt(at + 1)) && !sure.has(at - 1))
    const large = codesWhere((at) => amountAt(at) >= amountAt(at - 1) + amountAt(at - 2) + amountAt(at - 3))
    // A block of rows under one name is a place, such as Total Reef, unless its figures prove it a total.
    const blocks = codesWhere((at) => codeAt(at) === codeAt(at - 1) && codeAt(at) === codeAt(at - 2))
    // So is a name that comes again and again, such as a vessel's, unless it says what it totals or copies the row above.
    const names = new Set(
      [...groupBy(places, ({ at }) => codeAt(at))]
        .filter(
          ([code, own]) =>
            own.length > 2 &&
            !saysWhat(label.values[code], labels) &&
            own.filter(({ at }) => amountAt(at) === amountAt(at - 1)).length < own.length / 2,
        )
        .map(([code]) => code),
    )
    for (const { at, word } of places) {
      const code = codeAt(at)
      const outsider = label.usual.includes('#') && label.shape(code) !== label.usual
      // A word among dates or day numbers is no name, but Somme may be a site among numbered ones.
      const noName = outsider && ((label.usual === '#' && label.holds !== 'names') || large.has(code))
      if (
        word === 'plain' ||
        noName ||
        (word === 'qualified' && !small.has(code) && !blocks.has(code) && !names.has(code))
      )
        totals.add(rows[at])
    }
  }
  return totals
}
