// Detectors cannot tell code pages apart in a table of few words, so each candidate is scored on the text that it gives.
import chardet from 'chardet'
import iconv from 'iconv-lite'

const FOREIGN = /[\u0080-\uffff]/g
const WESTERN_LETTER = /[éèêëàâçîïôùûüœñáíóúöäåøãõß](?![\u0080-\uffff]{2})|(?<!\p{Ll})[ÉÈÀÎÇ]|[\u00a0°²–—’]/gu
/** A word of foreign characters. A Western accent misread as one stands alone or among Latin letters. */
const EASTERN_WORD = /[\u0080-\uffff]{3,}|(?<![a-z])[\u0080-\uffff]{2}(?![a-z])/gi

/**
 * The codes, in hexadecimal, of each standard's punctuation, syllables and first level of ideographs, which make up
 * nearly all everyday text. Korean text is also everyday Chinese by this test, but seldom the reverse, so it comes first.
 */
const EVERYDAY_CODES: [string, RegExp][] = [
  ['euc-kr', /^(a[13]|b.|c[0-8])[a-f].$/],
  ['gbk', /^(a[13]|[bc].|d[0-7])[a-f].$/],
  ['big5', /^(a[14-9a-f]|b.|c[0-6])..$/],
  ['euc-jp', /^(a[1345]|[bc].)[a-f].$/],
  ['shift_jis', /^(8[1-38-9a-f]|9[0-8])..$/],
]

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0
const best = (scores: [string, number][]): [string, number] => scores.reduce((a, b) => (b[1] > a[1] ? b : a))

/** The share of the distinct foreign characters that are everyday ones; 0 if the bytes are invalid or form no words. */
function easternSense(sample: Buffer, encoding: string, everyday: RegExp): number {
  // The sample may end inside a character.
  const text = iconv.decode(sample, encoding).slice(0, -1)
  if (text.includes('\ufffd') || count(text, EASTERN_WORD) <= count(text, FOREIGN) / 4) return 0
  const letters = [...new Set(text.match(FOREIGN))]
  return (
    letters.filter((letter) => everyday.test(iconv.encode(letter, encoding).toString('hex'))).length / letters.length
  )
}

/** The share of the foreign characters that are Western European letters and signs. */
function westernSense(sample: Buffer, encoding: string): number {
  const text = iconv.decode(sample, encoding)
  return count(text, WESTERN_LETTER) / (count(text, FOREIGN) || 1)
}

/** The encoding of text that is not strict UTF-8. Where no candidate makes sense, it is the detector's choice. */
export function guessCodePage(bytes: Buffer): string {
  const sample = bytes.subarray(0, 1 << 20)
  // A stray byte in a file that is otherwise UTF-8 should spoil one cell, not every accent.
  const asUtf8 = sample.toString('utf8')
  if (count(asUtf8, /\ufffd/g) < count(asUtf8, FOREIGN) / 3) return 'utf-8'
  const eastern = best(EVERYDAY_CODES.map(([encoding, codes]) => [encoding, easternSense(sample, encoding, codes)]))
  if (eastern[1] >= 0.7) return eastern[0]
  const western = best(
    ['windows-1252', 'macintosh', 'cp850'].map((encoding) => [encoding, westernSense(sample, encoding)]),
  )
  const detected = western[1] < 0.5 ? chardet.detect(sample) : null
  return detected && iconv.encodingExists(detected) && !/^utf/i.test(detected) ? detected : western[0]
}
