// The places, vessels and species in a file that the dataset has never had.
import { groupBy } from '../../maths/group-by'
import { sumOf } from '../../maths/summaries'
import { likeliestName, maySpell } from '../../reading/checks/alike-names'
import { isMissing } from '../../table/cells'
import type { Spelling } from '../../table/edits'
import { fold, type Column } from '../../table/table'

/** A name that the dataset lacks. `to` is the name that its rows get, which is its own if it is taken as new. */
export interface UnseenName extends Spelling {
  rows: number
  likeliest: string | null
  /** It may be a known name misspelt, and the user has not said. */
  open: boolean
}

/** The names that stand in a column, each with its number of rows. Case and spaces tell none apart. */
export function namesIn({ values, codes }: Column): { name: string; rows: number }[] {
  const counts = new Uint32Array(values.length)
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++
  const used = [...values.keys()].filter((code) => counts[code] > 0 && !isMissing(values[code]))
  return [...groupBy(used, (code) => fold(values[code])).values()].map((alike) => ({
    name: values[alike[0]],
    rows: sumOf(alike, (code) => counts[code]),
  }))
}

/** Above this many pairs of a new name and a known one, the column holds serial numbers and none is compared. */
const MOST_PAIRS = 200_000

/** The names of the file's `column` that its `twin` in the dataset lacks. The last of the `spellings` for one holds. */
export function unseenNames(column: Column, twin: Column, spellings: readonly Spelling[]): UnseenName[] {
  const known = namesIn(twin).map(({ name }) => name)
  const folded = new Set(known.map(fold))
  const unseen = namesIn(column).filter(({ name }) => !folded.has(fold(name)))
  const compared = unseen.length * known.length > MOST_PAIRS ? [] : known
  const former = spellings.filter((one) => one.column === twin.name && folded.has(fold(one.to)))
  return unseen.map(({ name: from, rows }) => {
    const to = spellings.findLast((one) => one.column === twin.name && fold(one.from) === fold(from))?.to
    const alike = [
      ...compared.filter((name) => maySpell(from, name)),
      ...former.flatMap((one) => (maySpell(from, one.from) ? one.to : [])),
    ]
    const likeliest = alike.length > 0 ? (likeliestName(from, alike) ?? alike[0]) : likeliestName(from, compared)
    return { column: twin.name, from, to: to ?? from, rows, likeliest, open: to === undefined && alike.length > 0 }
  })
}

export function respelt(column: Column, spellings: readonly Spelling[]): Column {
  const own = new Map(spellings.flatMap((one) => (one.column === column.name ? [[fold(one.from), one.to]] : [])))
  return own.size === 0 ? column : { ...column, values: column.values.map((cell) => own.get(fold(cell)) ?? cell) }
}
