// Whether two names of a place, a vessel or a species may be one.
import { indices } from '../../maths/summaries'
import { WORD_BEFORE_NUMBER } from '../../table/lexicon'
import { fold, unaccented } from '../../table/table'

/** As "Sd" is for "Sound", "N" for "North", or "Harb" for "Harbour". */
const isShortFor = (short: string, word: string): boolean =>
  /^\p{L}{1,4}$/u.test(short) &&
  word.length >= short.length + 2 &&
  (word.startsWith(short) || (word.at(-1) === short.at(-1) && new RegExp(`^${[...short].join('.*')}`).test(word)))

/** Whether two names differ by one letter, or two swapped, within a word, by a word cut short, or by a first word left out. "Site A" and "Site B" do not. */
export function areNearly(one: string, other: string): boolean {
  const [a, b] = [one, other].map((label) => fold(label).split(/[ -]/))
  if (a.length < b.length) return one.length > 3 && b.slice(-a.length).join() === a.join()
  const differing = a.flatMap((word, at) => (word === b[at] ? [] : [[word, b[at]]]))
  if (a.length !== b.length || differing.length !== 1) return false
  const [longer, shorter] = differing[0].sort((x, y) => y.length - x.length)
  if (/\d/.test(longer + shorter)) return false
  if (a.length > 1 && isShortFor(shorter.replace(/\.$/, ''), longer)) return true
  if (longer.length < 4) return false
  // One other letter makes another short word, as in East and Last.
  const hasSameLetters = [...longer].sort().join() === [...shorter].sort().join()
  return isOneSlipFrom(longer, shorter) && (longer.length > 4 || hasSameLetters)
}

/** A name without its accents, a word such as "Area" before its number, or the spaces and marks beside its letters. Those of "1-2" and "0+" stay. */
export const lettersOf = (label: string): string =>
  unaccented(fold(label))
    .replace(WORD_BEFORE_NUMBER, '')
    .replace(/(?<=\p{L})[ .,'’_-]+|[ .,'’_-]+(?=\p{L})/gu, '')

/** Whether one letter was added, dropped or mistyped, or two neighbours were swapped. */
function isOneSlipFrom(one: string, other: string): boolean {
  const [longer, shorter] = one.length < other.length ? [other, one] : [one, other]
  const at = indices(longer.length).find((place) => longer[place] !== shorter[place]) ?? 0
  const swapped = longer.slice(0, at) + longer[at + 1] + longer[at] + longer.slice(at + 2)
  return swapped === shorter || [at, at + 1].some((from) => longer.slice(at + 1) === shorter.slice(from))
}

/** Whether a name may be a known one, misspelt or cut short. */
export function maySpell(name: string, known: string): boolean {
  const [one, other] = [name, known].map(lettersOf)
  // Names that differ in a number or a lone letter, as "Site A" and "Site B" do, are meant to differ.
  const tagsOf = (label: string): string => String(fold(label).match(/\d+|(?<!\p{L})\p{L}(?!\p{L})/gu))
  const isSlip = one.length > 3 && isOneSlipFrom(one, other) && tagsOf(name) === tagsOf(known)
  // A spreadsheet drops the zero of a code such as 01.
  return one === other || Number(name) === Number(known) || isSlip || areNearly(name, known)
}

const letterPairs = (name: string): Set<string> =>
  new Set([...` ${lettersOf(name)}`].map((letter, at, all) => letter + (all[at + 1] ?? ' ')))

/** The known name that shares the most pairs of adjacent letters with a name, if it shares half (Dice's coefficient). */
export function likeliestName(name: string, known: readonly string[]): string | null {
  const own = letterPairs(name)
  const scored = known.map((other) => {
    const pairs = letterPairs(other)
    return { other, share: (2 * [...pairs].filter((pair) => own.has(pair)).length) / (own.size + pairs.size) }
  })
  return scored.sort((a, b) => b.share - a.share).find(({ share }) => share >= 0.5)?.other ?? null
}
