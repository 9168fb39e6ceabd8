import {
  ABOUT_A_PASS,
  anyWord,
  DERIVED,
  MAYBE_PASS,
  MEASURE,
  NOT_ROLE,
  PASSES,
  PERIOD_UNIT_WORDS,
  PLACE_NAME,
  RATE,
  ROLE_WORDS,
  SIZE_OF_SITE,
  SURE_PASS,
} from '../../table/lexicon'
import { withDigits } from '../../table/ordinals'
import type { Column } from '../../table/table'
import { headerWords, says } from './header-words'

export type WordRole = keyof typeof ROLE_WORDS

export const unbracketed = (header: string): string => header.replace(/[([].*[)\]]/, '')

function scoreOf(header: string, role: WordRole): number {
  const text = headerWords(header)
  const outside = headerWords(unbracketed(header))
  const patterns = ROLE_WORDS[role]
  const index = patterns.findIndex((pattern) => pattern.test(text))
  if (index < 0 || NOT_ROLE[role]?.test(text)) return 0
  const vague = index === patterns.length - 1
  const measured = MEASURE.test(outside)
  const isAmount = !DERIVED.test(outside) && !RATE.test(header) && !(vague && SIZE_OF_SITE.test(text))
  const names = (...roles: WordRole[]): boolean => hasRole(header, ...roles)
  const checks: Partial<Record<WordRole, () => boolean>> = {
    // "Number of traps" is effort, "Week no" is a period, and "Number of passes" is neither.
    catch: () =>
      isAmount &&
      !measured &&
      !(
        vague &&
        (isPassCountHeader(header) ||
          isPassHeader(header) ||
          names('effort', 'period', 'trip', 'vessel', 'site', 'visit'))
      ),
    // "Effort, soak hours" is effort, although soak time alone is not, and "Catch of traps" is a catch.
    effort: () =>
      isAmount &&
      (!measured || index === 0) &&
      (NOT_ROLE.catch?.test(text) || !ROLE_WORDS.catch.slice(0, 3).some((pattern) => pattern.test(outside))),
    site: () => !measured,
    // The length of a reach is no animal's.
    length: () => !ROLE_WORDS.site[0].test(text),
    class: () => !ROLE_WORDS.site[0].test(text) || !ROLE_WORDS.length[0].test(text),
  }
  return (checks[role]?.() ?? true) ? patterns.length - index : 0
}

const scores = new Map<string, number>()

/** How surely a header names a role: 0 for not at all, and higher for surer. It is remembered, as every group asks. */
export function roleScore(header: string, role: WordRole): number {
  const key = `${role} ${header}`
  if (!scores.has(key)) scores.set(key, scoreOf(header, role))
  return scores.get(key) ?? 0
}

export const hasRole = (header: string, ...roles: WordRole[]): boolean =>
  roles.some((role) => roleScore(header, role) > 0)

/** Whether a header names a catch by a word of weight alone, such as "Weight" or "kg". */
export const namesWeight = (header: string): boolean => roleScore(header, 'catch') === 2

/** Whether a label, such as a sheet's name, is that of a ground. */
const namesGround = (label: string): boolean => hasRole(label, 'site', 'segment') || says(label, PLACE_NAME)

/** Whether labels that stand side by side are of grounds. East and West vouch for a third, whatever its name. */
export const areGrounds = (labels: readonly string[]): boolean => 2 * labels.filter(namesGround).length > labels.length

/** Whether a header such as "No. of passes" holds how many passes were fished. */
export const isPassCountHeader = (header: string): boolean =>
  says(header, PASSES) && !says(header, ROLE_WORDS.period[0], /^removals$|\d/)

/** Whether a header such as "Pass" or "EF_PassNo" holds each row's pass. */
export function isPassHeader(header: string): boolean {
  const text = headerWords(unbracketed(header))
  const other =
    /\d/.test(text) ||
    [ROLE_WORDS.catch[0], ...ROLE_WORDS.effort, MEASURE, ABOUT_A_PASS].some((pattern) => pattern.test(text))
  return ROLE_WORDS.period[0].test(text) || (anyWord(SURE_PASS).test(text) && !other && !isPassCountHeader(header))
}

/** The pass that a header such as "pass1", "2nd run", "third" or "C4" holds, or null. */
export function passNumber(header: string): number | null {
  const pass = `${SURE_PASS}|passes|${MAYBE_PASS}`
  const match = new RegExp(
    `^(?:catch )?(${pass}|catch|capture|captura|prise|fang|[cpn])? ?(\\d\\d?)(?:st|nd|rd|th|ere?|e|eme|[ao])?(?: (?:${pass}))?(?: catch)?$`,
  ).exec(withDigits(unbracketed(header)))
  // "Pass1.M" has a letter for its second use, as the marked fish of a mark-recapture sample.
  const lettered = new RegExp(`^(?:${SURE_PASS}) ?(\\d\\d?) [mcr]$`).exec(withDigits(unbracketed(header)))
  if (lettered) return Number(lettered[1])
  return match && !/^\d+$/.test(header.trim()) ? Number(match[2]) : null
}

/** The length of period that a header such as "Week no" names, if any. */
export const periodWordIn = (header: string): keyof typeof PERIOD_UNIT_WORDS | undefined =>
  (['week', 'month', 'day'] as const).find((unit) => says(header, PERIOD_UNIT_WORDS[unit]))

/** The best-named column for a role; the leftmost among equals. */
export function bestColumn(columns: readonly Column[], role: WordRole): Column | undefined {
  return columns
    .filter((column) => roleScore(column.name, role) > 0)
    .sort((a, b) => roleScore(b.name, role) - roleScore(a.name, role))[0]
}
