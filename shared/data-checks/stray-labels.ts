// Labels that were mistyped or left out, and so take rows from the group that they belong to.
import type { Finding } from '../findings/finding'
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { indices, largest, median, sumOf } from '../numerics/summaries'
import { groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { partsCatch } from '../samples/visit-values'
import { placeOf } from '../table/cells'
import { WORD_BEFORE_NUMBER } from '../table/lexicon'
import { cellAt, findColumn, fold, unaccented, type Column } from '../table/table'
import { confirmation, type Doubt, type Examined } from './doubt'

const isConfirmed = ({ confirmed }: Recipe, { name }: Column, label: string): boolean =>
  confirmed.includes(`${name}=${label}`) || confirmed.includes('values')

/** `everywhere` is for a label that is wrong in each of its rows, and can be replaced at one go. */
function labelDoubt(
  { table, recipe }: Examined,
  column: Column,
  row: number,
  meant: string,
  groups: string[],
  everywhere = false,
): Doubt {
  const value = cellAt(column, row)
  return {
    groups: new Set(groups),
    finding: {
      code: 'suspect-value',
      grade: 'marginal',
      params: {
        place: placeOf(table, row),
        column: column.name,
        value,
        why: message('suspect.label', { label: meant }),
      },
      remedies: [
        ...(everywhere ? [{ kind: 'replace', column: column.name, from: value, to: meant } as const] : []),
        { kind: 'row', row, column: column.name },
        confirmation(recipe, `${column.name}=${value}`, 'remedy.valueRight'),
      ],
    },
  }
}

const MOST_LABELS = 300

/** As "Sd" is for "Sound", "N" for "North", or "Harb" for "Harbour". */
const isShortFor = (short: string, word: string): boolean =>
  /^\p{L}{1,4}$/u.test(short) &&
  word.length >= short.length + 2 &&
  (word.startsWith(short) || (word.at(-1) === short.at(-1) && new RegExp(`^${[...short].join('.*')}`).test(word)))

/** Whether two names differ by one letter, or two swapped, within a word, by a word cut short, or by a first word left out. "Site A" and "Site B" do not. */
function areNearly(one: string, other: string): boolean {
  const [a, b] = [one, other].map((label) => fold(label).split(/[ -]/))
  if (a.length < b.length) return one.length > 3 && b.slice(-a.length).join() === a.join()
  const differing = a.flatMap((word, at) => (word === b[at] ? [] : [[word, b[at]]]))
  if (a.length !== b.length || differing.length !== 1) return false
  const [longer, shorter] = differing[0].sort((x, y) => y.length - x.length)
  if (/\d/.test(longer + shorter)) return false
  if (a.length > 1 && isShortFor(shorter.replace(/\.$/, ''), longer)) return true
  if (longer.length < 5) return false
  const at = indices(longer.length).find((place) => longer[place] !== shorter[place]) ?? 0
  const swapped = longer.slice(0, at) + longer[at + 1] + longer[at] + longer.slice(at + 2)
  return swapped === shorter || [at, at + 1].some((from) => longer.slice(at + 1) === shorter.slice(from))
}

/** A name without its accents, a word such as "Area" before its number, or the spaces and marks beside its letters. Those of "1-2" and "0+" stay. */
const lettersOf = (label: string): string =>
  unaccented(fold(label))
    .replace(WORD_BEFORE_NUMBER, '')
    .replace(/(?<=\p{L})[ .,'’_-]+|[ .,'’_-]+(?=\p{L})/gu, '')

/** A label takes rows from a commoner one that has the same letters, or that is nearly the same and stands in more periods. */
function misspeltLabels(examined: Examined): Doubt[] {
  const { table, recipe, rows, groupOf, periodOf, keyOf, readers } = examined
  return table.columns
    .filter(({ name, type, values }) => recipe.by.includes(name) && type === 'text' && values.length <= MOST_LABELS)
    .flatMap((column) => {
      const labels = [...groupBy(indices(rows.length), (at) => column.codes[rows[at]])].map(([code, own]) => ({
        label: column.values[code],
        letters: lettersOf(column.values[code]),
        own,
        periods: new Set(own.map((at) => periodOf[at])).size,
      }))

      const hasWords = (label: string): boolean => /\p{Ll}/u.test(label)
      const commonFirst = labels.toSorted((a, b) => b.own.length - a.own.length)
      return labels.flatMap(({ label, letters, own, periods }): Doubt[] => {
        const usual = commonFirst.find((other) => other.letters === letters)
        const meant =
          usual && (letters.length > 2 || /\d/.test(letters)) && fold(usual.label) !== fold(label)
            ? usual
            : labels.find(
                (other) =>
                  other.periods > periods &&
                  other.own.length >= 2 * own.length &&
                  hasWords(label) &&
                  hasWords(other.label) &&
                  areNearly(label, other.label),
              )
        if (!meant || isConfirmed(recipe, column, label)) return []
        const place = recipe.by.indexOf(column.name)
        const robbed = own.map((at) => groupKey(readers.grouping.labels[groupOf[at]].with(place, meant.label)))
        return [
          labelDoubt(
            examined,
            column,
            rows[own[0]],
            meant.label,
            [...own.map((at) => keyOf(groupOf[at])), ...robbed],
            true,
          ),
        ]
      })
    })
}

/** The most periods of a group that may be stray rows, and the most groups that are searched for their home. */
const STRAY_PERIODS = 2
const MOST_GROUPS = 500

/** A group of one or two periods that are just those missing from a longer one, whose labels differ from its own in one column. */
function strayLabels(examined: Examined): Doubt[] {
  const { table, recipe, rows, groupOf, periodOf, keyOf, readers, whole } = examined
  if (!whole || readers.grouping.labels.length > MOST_GROUPS) return []
  const groups = [...groupBy(indices(rows.length), (at) => groupOf[at])].map(([group, own]) => ({
    group,
    row: rows[own[0]],
    labels: readers.grouping.labels[group],
    steps: [...new Set(own.flatMap((at) => periodOf[at]?.step ?? []))].sort((a, b) => a - b),
  }))
  return groups
    .filter(({ steps }) => steps.length > 0 && steps.length <= STRAY_PERIODS)
    .flatMap((stray) =>
      groups.flatMap(({ group, labels, steps }) => {
        const places = indices(labels.length).filter((place) => labels[place] !== stray.labels[place])
        const column = places.length === 1 ? findColumn(table.columns, recipe.by[places[0]]) : undefined
        if (
          !column ||
          labels[places[0]] === '' ||
          steps.length < 3 * stray.steps.length + 1 ||
          isConfirmed(recipe, column, cellAt(column, stray.row))
        )
          return []
        const reach = median(steps.slice(1).map((step, at) => step - steps[at]))
        const fits = (step: number): boolean =>
          !steps.includes(step) && step >= steps[0] - reach && step <= largest(steps) + reach
        return stray.steps.every(fits)
          ? [labelDoubt(examined, column, stray.row, labels[places[0]], [keyOf(stray.group), keyOf(group)])]
          : []
      }),
    )
}

/** The share of the catch that a blank label must hold to matter. */
const MATERIAL = 0.02

/** Rows with no place or season form a group of their own, and their catch is missing from the one that it came from. */
function blankLabels({ table, recipe, rows, readers }: Examined): Doubt[] {
  const caught = (some: Uint32Array): number =>
    some.reduce((total, row) => total + sumOf(readers.catches, (read) => read(row) || 0), 0)
  return table.columns.flatMap((column): Doubt[] => {
    if (!recipe.by.includes(column.name) || partsCatch(column.name, recipe) || isConfirmed(recipe, column, ''))
      return []
    const blank = rows.filter((row) => cellAt(column, row) === '')
    const share = blank.length > 0 && blank.length < rows.length ? caught(blank) / caught(rows) : 0
    if (!(share >= MATERIAL)) return []
    const finding: Finding = {
      code: 'missing-catch',
      wording: 'unlabelled',
      grade: 'marginal',
      params: { share, column: column.name, place: placeOf(table, blank[0]) },
      remedies: [
        { kind: 'row', row: blank[0], column: column.name },
        confirmation(recipe, `${column.name}=`, 'remedy.ownGroup'),
      ],
    }
    return [{ groups: null, finding }]
  })
}

/** The doubts about labels, each row once. */
export const labelDoubts = (examined: Examined): Doubt[] =>
  [
    ...groupBy([...misspeltLabels(examined), ...strayLabels(examined), ...blankLabels(examined)], ({ finding }) =>
      JSON.stringify(finding.params),
    ).values(),
  ].map(([first]) => first)
