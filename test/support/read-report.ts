import { strFromU8, unzipSync } from 'fflate'
import { extractText } from 'unpdf'
import * as xlsx from 'xlsx'

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }
const withoutTags = (markup) =>
  markup
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?\w+);/g, (_, name) => ENTITIES[name] ?? String.fromCharCode(Number(name.slice(1))))
const squeezed = (text) => text.normalize('NFKC').replace(/\s+/g, ' ')

export const pdfPages = async (bytes) => (await extractText(new Uint8Array(bytes))).text.map(squeezed)
export const wordXml = (bytes) => strFromU8(unzipSync(bytes)['word/document.xml'])
export const sheetRows = (bytes, name) => xlsx.utils.sheet_to_json(xlsx.read(bytes).Sheets[name], { header: 1 })

/** A report's words in reading order, with one space between them. */
export async function reportText(bytes, format) {
  if (format === 'pdf') return (await pdfPages(bytes)).join(' ')
  if (format === 'docx') return squeezed(withoutTags(wordXml(bytes).replaceAll('</w:p>', ' ')))
  if (format === 'html') return squeezed(withoutTags(String(bytes).replace(/<\/\w+>/g, ' ')))
  return squeezed(
    xlsx
      .read(bytes)
      .SheetNames.flatMap((name) => sheetRows(bytes, name).flat())
      .join(' '),
  )
}
