import { wordsOf } from './table'

const ORDINALS = [
  'first|premiere?',
  'second|deuxieme',
  'third|troisieme',
  'fourth|quatrieme',
  'fifth|cinquieme',
  'sixth|sixieme',
  'seventh|septieme',
  'eighth|huitieme',
].map((words) => new RegExp(`\\b(${words})\\b`))

/** Plain words, with "second" as "2". */
export const withDigits = (text: string): string =>
  ORDINALS.reduce((words, ordinal, index) => words.replace(ordinal, String(index + 1)), wordsOf(text))
