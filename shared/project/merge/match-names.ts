// The places, vessels and species in a file that the dataset has never had.
import { groupBy } from '../../maths/group-by'
import { sumOf } from '../../maths/summaries'
import { likeliestName, maySpell } from '../../reading/checks/alike-names'
import { isMissing } from '../../table/cells'
import type { Spelling } from '../../table/edits'
import { fold, type Column } from '../../table/table'
import type { PastNames } from './past-names'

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

/** The last of some spellings that is for a name. */
const spellingOf = (spellings: readonly Spelling[], column: string, name: string): string | undefined =>
  spellings.findLast((one) => one.column === column && fold(one.from) === fold(name))?.to

/**
 * The names of the file's `column` that its `twin` in the dataset lacks, or has for something else since a renaming.
 * Each gets the spelling that the user has `chosen`, or else the one that the `past` is sure of.
 */
export function unseenNames(column: Column, twin: Column, past: PastNames, chosen: readonly Spelling[]): UnseenName[] {
  const known = namesIn(twin).map(({ name }) => name)
  const folded = new Set(known.map(fold))
  const former = past.spellings.filter((one) => one.column === twin.name)
  const unseen = namesIn(column).filter(({ name }) => !folded.has(fold(name)) || spellingOf(former, twin.name, name))
  const compared = unseen.length * known.length > MOST_PAIRS ? [] : known
  return unseen.map(({ name: from, rows }) => {
    const sure = folded.has(fold(from)) ? [] : former.filter(({ typed }) => !typed)
    const to = spellingOf([...sure, ...chosen], twin.name, from)
    const alike = [
      ...former.flatMap((one) => (maySpell(from, one.from) && folded.has(fold(one.to)) ? one.to : [])),
      ...compared.filter((name) => maySpell(from, name) && fold(name) !== fold(from)),
    ]
    const likeliest =
      spellingOf(former, twin.name, from) ??
      likeliestName(from, alike.length > 0 ? alike : compared) ??
      alike.at(0) ??
      null
    return { column: twin.name, from, to: to ?? from, rows, likeliest, open: to === undefined && alike.length > 0 }
  })
}

export function respelt(column: Column, spellings: readonly Spelling[]): Column {
  const own = new Map(spellings.flatMap((one) => (one.column === column.name ? [[fold(one.from), one.to]] : [])))
  return own.size === 0 ? column : { ...column, values: column.values.map((cell) => own.get(fold(cell)) ?? cell) }
}
