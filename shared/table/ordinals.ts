import { ORDINALS } from './lexicon'
import { wordsOf } from './table'

/** Plain words, with "second" as "2". */
export const withDigits = (text: string): string =>
  ORDINALS.reduce((words, ordinal, index) => words.replace(ordinal, String(index + 1)), wordsOf(text))

const SUFFIX = /(?<=\d) ?(st|nd|rd|th|ere?|re|e|eme|[ºª])(?!\p{L})/u

/** Plain words, with "2nd" as "2". */
export const withoutSuffix = (words: string): string => words.replace(SUFFIX, '')

/** The number in "2nd", "1er" or "third", or 0. */
export function ordinalNumber(text: string): number {
  const words = wordsOf(text)
  if (/^\p{L}+$/u.test(words)) return ORDINALS.findIndex((ordinal) => ordinal.test(words)) + 1
  const digits = withoutSuffix(words)
  return digits !== words && /^\d+$/.test(digits) ? Number(digits) : 0
}

const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII']

/** The value of a Roman numeral up to XII, or 0. */
export const romanNumber = (text: string): number => ROMAN.indexOf(text.toUpperCase()) + 1
