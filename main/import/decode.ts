import { isUtf8 } from 'node:buffer'
import { message, Refusal, type Message } from '#shared/words/message'

export interface Decoded {
  /** The text as UTF-8, with no byte-order mark. */
  bytes: Buffer
  encoding: string
  warnings: Message[]
}

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
]

/** UTF-16 without a mark shows as a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 2000)
  const zeros = [0, 1].map(
    (side) => sample.filter((byte, index) => index % 2 === side && byte === 0).length / (sample.length / 2),
  )
  if (zeros[1] > 0.6 && zeros[0] < 0.05) return 'utf-16le'
  return zeros[0] > 0.6 && zeros[1] < 0.05 ? 'utf-16be' : undefined
}

const CONTROL = /[^\t-\r -\xff]/g

/** The first control character in the first megabyte. */
function controlWarning(bytes: Buffer): Message[] {
  const at = bytes.toString('latin1', 0, 1 << 20).search(CONTROL)
  if (at < 0) return []
  const line = bytes.toString('latin1', 0, at).split(/\r\n|\r|\n/).length
  return [message('import.controlCharacter', { line, code: bytes[at].toString(16).toUpperCase().padStart(4, '0') })]
}

/** Trusts a byte-order mark, then strict UTF-8, and only then guesses. */
export async function decode(source: Buffer, chosen?: string): Promise<Decoded> {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => source[index] === byte))
  let bytes = source.subarray(marked?.[1].length ?? 0)
  const known = chosen ?? marked?.[0] ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined)
  const encoding = known ?? (await import('./code-pages')).guessCodePage(bytes)
  if (encoding !== 'utf-8') {
    const { default: iconv } = await import('iconv-lite')
    if (!iconv.encodingExists(encoding)) throw new Refusal('input.noEncoding', { encoding })
    bytes = Buffer.from(iconv.decode(bytes, encoding))
  }
  // DOS programs end a file with Ctrl+Z, and some copies pad it with zeros.
  while (bytes.at(-1) === 0x1a || bytes.at(-1) === 0) bytes = bytes.subarray(0, -1)
  const head = bytes.subarray(0, 4096)
  if (head.toString('latin1').startsWith('%PDF')) throw new Refusal('input.notTable')
  if ((head.toString('latin1').match(CONTROL)?.length ?? 0) > Math.max(2, head.length / 25))
    throw new Refusal(chosen ? 'input.wrongEncoding' : 'input.binary', { encoding })
  const guessed = known ? [] : [message('import.encodingGuessed', { encoding })]
  return { bytes, encoding, warnings: [...guessed, ...controlWarning(bytes)] }
}
