// pdfmake has one font for each run of text, so runs are parted where Inter lacks a letter.
import { readFileSync } from 'node:fs'
import { create, type Font } from 'fontkit'
import pdfmake from 'pdfmake'
import { message, type Message } from '#shared/words/message'
import { FONTS } from './fonts'

const [body, other] = [FONTS.Body, FONTS.Other].map(({ regular }) => create(readFileSync(regular)) as Font)
pdfmake.setFonts(
  Object.fromEntries(
    Object.entries(FONTS).map(([name, { regular, bold }]) => [
      name,
      { normal: regular, italics: regular, bold, bolditalics: bold },
    ]),
  ),
)
pdfmake.setUrlAccessPolicy(() => false)
pdfmake.setLocalAccessPolicy((path) =>
  Object.values(FONTS).some(({ regular, bold }) => path === regular || path === bold),
)

const lacks = (font: Font, letter: string): boolean =>
  !/\p{C}/u.test(letter) && !font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 32)

export const fontFor = (text: string): keyof typeof FONTS =>
  /[^ -~]/.test(text) && [...new Set(text)].some((letter) => lacks(body, letter)) ? 'Other' : 'Body'

/** In units of the font's size. A digit is as wide as in a table, where all are alike. */
export const textWidth = (text: string): number =>
  [...text].reduce(
    (width, letter) =>
      width +
      (/\d/.test(letter) ? 0.65 : body.glyphForCodePoint(letter.codePointAt(0) ?? 32).advanceWidth / body.unitsPerEm),
    0,
  )

/** Gives each word of a document that Inter cannot draw to the other font. */
export function withFallback<Node>(node: Node): Node {
  if (typeof node !== 'object' || node === null) return node
  const { text } = node as { text?: unknown }
  if (typeof text === 'string' && fontFor(text) === 'Other')
    return Object.assign(node, { text: text.split(/(?<= )/).map((word) => ({ text: word, font: fontFor(word) })) })
  Object.values(node).forEach(withFallback)
  return node
}

/** A warning of the characters that neither font can draw. */
export function missingGlyphs(text: string): Message[] {
  const missing = [...new Set(text)].filter((letter) => lacks(body, letter) && lacks(other, letter))
  return missing.length > 0 ? [message('report.missingGlyphs', { characters: missing.slice(0, 20).join(' ') })] : []
}
