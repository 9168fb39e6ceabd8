// Labels that were mistyped or left out, and so take rows from the group that they belong to.
import { distinctBy, groupBy } from '../../maths/group-by'
import { differences, indices, largest, median } from '../../maths/summaries'
import { placeOf } from '../../table/cells'
import { cellAt, findColumn, fold, type Column } from '../../table/table'
import { message } from '../../words/message'
import type { Finding } from '../finding'
import { groupKey } from '../recipe/group-rows'
import { partsCatch } from '../samples/visit-values'
import { confirmation, isConfirmed, suspectCell, valueId } from '../series/row-findings'
import { areNearly, lettersOf } from './alike-names'
import { MATERIAL, type Doubt } from './doubt'
import type { Examined } from './examine'
import { totalCatch, type Observation } from './observations'

const suspectLabel = ({ table, recipe }: Examined, column: Column, row: number, meant: string): Finding =>
  suspectCell(table, recipe, column, row, message('suspect.label', { label: meant }))

const MOST_LABELS = 300

/** One spelling in a column of labels, with its rows and the number of periods that they cover. */
interface Spelling {
  label: string
  letters: string
  own: Observation[]
  periods: number
}

/** The spelling that was probably meant: a commoner one with the same letters, or one nearly the same that stands in more periods. */
function meantBy({ label, letters, own, periods }: Spelling, all: readonly Spelling[]): Spelling | undefined {
  const [usual] = all.filter((other) => other.letters === letters).sort((a, b) => b.own.length - a.own.length)
  if ((letters.length > 2 || /\d/.test(letters)) && fold(usual.label) !== fold(label)) return usual
  const hasWords = (text: string): boolean => /\p{Ll}/u.test(text)
  const commoner = all.filter((other) => other.periods > periods && other.own.length >= 2 * own.length)
  return commoner.find((other) => hasWords(label) && hasWords(other.label) && areNearly(label, other.label))
}

function misspeltLabels(examined: Examined, column: Column): Doubt[] {
  const { recipe, observations, keyOf, readers } = examined
  if (column.type !== 'text' || column.values.length > MOST_LABELS) return []
  const spellings = [...groupBy(observations, ({ row }) => cellAt(column, row))].map(([label, own]): Spelling => {
    return { label, letters: lettersOf(label), own, periods: new Set(own.map(({ period }) => period)).size }
  })
  return spellings.flatMap((spelling) => {
    const { label, own } = spelling
    const meant = meantBy(spelling, spellings)?.label
    if (meant === undefined || isConfirmed(recipe, column, label)) return []
    const place = recipe.by.indexOf(column.name)
    const robbed = own.map(({ group }) => groupKey(readers.grouping.labels[group].with(place, meant)))
    const finding = suspectLabel(examined, column, own[0].row, meant)
    // The label is wrong in each of its rows, so all can be mended at one go.
    finding.remedies?.unshift({ kind: 'replace', column: column.name, from: label, to: meant })
    return { groups: new Set([...own.map(({ group }) => keyOf(group)), ...robbed]), finding }
  })
}

/** The most periods of a group that may be stray rows, and the most groups that are searched for their home. */
const STRAY_PERIODS = 2
const MOST_GROUPS = 500

/** Whether a few periods are among those that a much longer series lacks, within it or next to it. */
function fillGaps(few: readonly number[], steps: readonly number[]): boolean {
  if (steps.length <= 3 * few.length) return false
  const reach = median(differences(steps))
  return few.every((step) => !steps.includes(step) && step >= steps[0] - reach && step <= largest(steps) + reach)
}

/** A group of one or two periods that are just those missing from a longer one, whose labels differ from its own in one column. */
function strayLabels(examined: Examined): Doubt[] {
  const { table, recipe, byGroup, keyOf, readers, whole } = examined
  if (!whole || byGroup.length > MOST_GROUPS) return []
  const { labels } = readers.grouping
  const steps = byGroup.map((own) =>
    [...new Set(own.flatMap(({ period }) => period?.step ?? []))].sort((a, b) => a - b),
  )
  const strays = byGroup.filter((_, group) => steps[group].length > 0 && steps[group].length <= STRAY_PERIODS)
  return strays.flatMap(([{ group, row }]) =>
    labels.flatMap((other, home) => {
      const places = indices(other.length).filter((place) => other[place] !== labels[group][place])
      if (places.length !== 1 || other[places[0]] === '' || !fillGaps(steps[group], steps[home])) return []
      const column = findColumn(table.columns, recipe.by[places[0]])
      if (!column || isConfirmed(recipe, column, cellAt(column, row))) return []
      return {
        groups: new Set([group, home].map(keyOf)),
        finding: suspectLabel(examined, column, row, other[places[0]]),
      }
    }),
  )
}

/** Rows with no place or season form a group of their own, and their catch is missing from the one that it came from. */
function blankLabels({ table, recipe, observations }: Examined, column: Column): Doubt[] {
  if (partsCatch(column.name, recipe) || isConfirmed(recipe, column, '')) return []
  const blank = observations.filter(({ row }) => cellAt(column, row) === '')
  const share = totalCatch(blank) / totalCatch(observations)
  if (!(share >= MATERIAL) || blank.length === observations.length) return []
  const [{ row }] = blank
  const finding: Finding = {
    code: 'missing-catch',
    wording: 'unlabelled',
    grade: 'marginal',
    params: { share, column: column.name, place: placeOf(table, row) },
    remedies: [{ kind: 'row', row, column: column.name }, confirmation(recipe, valueId(column, ''), 'remedy.ownGroup')],
  }
  return [{ groups: null, finding }]
}

/** The doubts about labels, each row once. */
export function labelDoubts(examined: Examined): Doubt[] {
  const columns = examined.table.columns.filter(({ name }) => examined.recipe.by.includes(name))
  const doubts = [
    ...columns.flatMap((column) => misspeltLabels(examined, column)),
    ...strayLabels(examined),
    ...columns.flatMap((column) => blankLabels(examined, column)),
  ]
  return distinctBy(doubts, ({ finding }) => JSON.stringify(finding.params))
}
