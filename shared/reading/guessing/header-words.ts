import { JOINABLE } from '../../table/lexicon'
import { wordsOf } from '../../table/table'

/** A word as the joinable words that make it up, or null if they do not. */
function parted(word: string): string[] | null {
  if (JOINABLE.has(word)) return [word]
  for (let end = word.length - 2; end >= 2; end--) {
    const rest = JOINABLE.has(word.slice(0, end)) ? parted(word.slice(end)) : null
    if (rest) return [word.slice(0, end), ...rest]
  }
  return null
}

/** The words of a header, parted wherever its case, its digits or the words themselves show a join. */
const partedWords = (header: string): string =>
  wordsOf(
    header
      .replace(/(?<=\p{L}[ _]?)#(?! ?\d)|^#(?= ?\p{L})/u, ' no ')
      .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
      .replace(/(\p{L}{2})(\d)/gu, '$1 $2')
      .replaceAll('ß', 'ss'),
  )
    .split(' ')
    .flatMap((word) => (word.length > 3 && word.length < 30 ? (parted(word) ?? word) : word))
    .join(' ')

const known = new Map<string, string>()

/** A header's `partedWords`. They are remembered, as every group asks. */
export function headerWords(header: string): string {
  const words = known.get(header) ?? partedWords(header)
  known.set(header, words)
  return words
}

export const wordList = (header: string): string[] => headerWords(header).split(' ')

/** Whether a header has the words of any of some entries of the lexicon. */
export const says = (header: string, ...entries: RegExp[]): boolean =>
  entries.some((entry) => entry.test(headerWords(header)))

export const shareWord = (one: string, other: string): boolean =>
  wordList(one).some((word) => wordList(other).includes(word))

/** The `candidates` that have every word which sets a header apart from its `fellows`, as "North hours" has for "North catch". */
export function namesakes(header: string, fellows: readonly string[], candidates: readonly string[]): string[] {
  const own = wordList(header).filter((word) => !fellows.every((other) => wordList(other).includes(word)))
  return candidates.filter((name) => own.length > 0 && own.every((word) => wordList(name).includes(word)))
}
