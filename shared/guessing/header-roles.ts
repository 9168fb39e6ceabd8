import {
  anyWord,
  DERIVED,
  EXTENT,
  MAYBE_PASS,
  MEASURE,
  PASSES,
  PERIOD_UNIT_WORDS,
  PLACE_NAME,
  ROLE_WORDS,
  SURE_PASS,
} from '../table/lexicon'
import { withDigits } from '../table/ordinals'
import type { Column } from '../table/table'
import { headerWords } from './header-words'

export type WordRole = keyof typeof ROLE_WORDS

const unbracketed = (header: string): string => header.replace(/[([].*[)\]]/, '')

function scoreOf(header: string, role: WordRole): number {
  const text = headerWords(header)
  const outside = headerWords(unbracketed(header))
  const patterns = ROLE_WORDS[role]
  const index = patterns.findIndex((pattern) => pattern.test(text))
  if (index < 0) return 0
  if (role === 'catch' || role === 'effort') {
    // "Effort, soak hours" is effort, although soak time alone is not.
    const measured = MEASURE.test(outside) && !(role === 'effort' && index === 0)
    if (measured || DERIVED.test(outside) || /\b(kg|lbs?|catch|prises?|fish|[cn]) ?\/ ?\w/i.test(header)) return 0
  }
  // "Number of traps" is effort, "Week no" is a period, and "Number of passes" is neither.
  const vague = index === patterns.length - 1
  if (
    role === 'catch' &&
    vague &&
    (isPassCountHeader(header) ||
      isPassHeader(header) ||
      /\b(area|wetted)\b/.test(text) ||
      (['effort', 'period', 'trip', 'vessel', 'site', 'visit'] as const).some((other) => roleScore(header, other) > 0))
  )
    return 0
  // The feet of "Area (sq ft)" are not the f(t) of the textbooks.
  if (role === 'effort' && vague && /\b(area|sq|reach)\b/.test(text)) return 0
  // In German, "Fangtag" and "Fangstunden" begin with the word for catch.
  if (role === 'catch' && /^fang (tag|tage|stunden|aufwand|datum|woche)\b/.test(text)) return 0
  if (
    role === 'effort' &&
    !text.startsWith('fang ') &&
    ROLE_WORDS.catch.slice(0, 3).some((pattern) => pattern.test(outside))
  )
    return 0
  if (role === 'site' && (EXTENT.test(text) || MEASURE.test(outside))) return 0
  // Whether a species was present is no species.
  if (role === 'species' && /\b(present|presence|flag|is|has)\b/.test(text)) return 0
  if (role === 'period' && /\bto date\b/.test(text)) return 0
  if ((role === 'length' || (role === 'class' && /\blength\b/.test(text))) && ROLE_WORDS.site[0].test(text)) return 0
  return patterns.length - index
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

/** Whether a label, such as a sheet's name, is that of a ground. */
export const namesGround = (label: string): boolean =>
  hasRole(label, 'site', 'segment') || PLACE_NAME.test(headerWords(label))

/** Whether labels that stand side by side are of grounds. East and West vouch for a third, whatever its name. */
export const areGrounds = (labels: readonly string[]): boolean => 2 * labels.filter(namesGround).length > labels.length

const SURE = anyWord(SURE_PASS)
/** Whether a header such as "No. of passes" holds how many passes were fished. */
export const isPassCountHeader = (header: string): boolean =>
  PASSES.test(headerWords(header)) &&
  !ROLE_WORDS.period[0].test(headerWords(header)) &&
  !/^removals$|\d/.test(headerWords(header))

/** Whether a header such as "Pass" or "EF_PassNo" holds each row's pass. */
export function isPassHeader(header: string): boolean {
  const text = headerWords(unbracketed(header))
  const other =
    /\d/.test(text) ||
    [ROLE_WORDS.catch[0], ...ROLE_WORDS.effort, MEASURE, /\b(date|time|start|end|count|total|name|fish)\b/].some(
      (pattern) => pattern.test(text),
    )
  return ROLE_WORDS.period[0].test(text) || (SURE.test(text) && !other && !isPassCountHeader(header))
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
  (['week', 'month', 'day'] as const).find((unit) => PERIOD_UNIT_WORDS[unit].test(headerWords(header)))

/** The best-named column for a role; the leftmost among equals. */
export function bestColumn(columns: readonly Column[], role: WordRole): Column | undefined {
  return columns
    .filter((column) => roleScore(column.name, role) > 0)
    .sort((a, b) => roleScore(b.name, role) - roleScore(a.name, role))[0]
}
