// Cells that are pasted, or whose column changes its type, are read a column at a time, as those of a file are.
import { decimalEvidence, parseNumber, provenMark, type DecimalMark } from '../../table/parse-number'
import type { DateOrder } from '../../table/parse-date'
import { parseQuantity } from '../../table/parse-quantity'
import type { ColumnHead } from '../../table/table'
import { storedCell } from '../../table/typed-cell'
import type { Language } from '../../words/message'
import type { Question } from './import-types'
import { rawColumn } from './raw-table'
import { dateColumn } from './type-dates'

export interface CellReading {
  language: Language
  dateOrder?: DateOrder
}

/** While there is a `question`, the cells are only a guess. Its line counts from the first of them. */
export interface ReadCells<Cells> {
  cells: Cells
  question?: Question
}

/** One column's cells as they are stored. Where they prove no decimal mark, it is the `usual` one, or else the language's. */
export function readColumn(
  given: readonly string[],
  { name, type, unit }: ColumnHead,
  { language, dateOrder }: CellReading,
  usual: DecimalMark | null = null,
): ReadCells<string[]> {
  const texts = given.map((text) => text.trim())
  const alone = (text: string): string => storedCell(text, type, language, unit)
  if (type === 'date') {
    const raw = rawColumn(name, texts.length, (row) => texts[row])
    const dates = dateColumn(
      raw,
      Uint32Array.from(texts, (_, row) => row + 1),
      dateOrder,
    )
    return {
      cells: dates ? Array.from(raw.codes, (code) => dates.values[code]) : texts.map(alone),
      question: dates?.question,
    }
  }
  const mark = type === 'number' ? (provenMark(texts) ?? usual) : null
  if (mark === null) return { cells: texts.map(alone) }
  // A column that proves both marks cannot say what 1,234 is, so that cell stays as it is, and shows as bad.
  const isMixed = texts.some((text) => decimalEvidence(text) === (mark === '.' ? ',' : '.'))
  return {
    cells: texts.map((text) => {
      if (isMixed && text.includes(',') && decimalEvidence(text) === 'either') return text
      return parseNumber(text, mark) ?? (parseQuantity(text) ? alone(text) : text)
    }),
  }
}

/** A block of cells under the columns that it is pasted into. A single cell is read as if it were typed. */
export function readBlock(
  block: readonly string[][],
  heads: readonly ColumnHead[],
  how: CellReading,
): ReadCells<string[][]> {
  if (block.length === 1 && block[0].length === 1)
    return { cells: [[storedCell(block[0][0], heads[0].type, how.language, heads[0].unit)]] }
  const columns = heads.map((_, at) => block.map((line) => line[at] ?? ''))
  const usual = provenMark(columns.filter((_, at) => heads[at].type === 'number').flat())
  const read = columns.map((texts, at) => readColumn(texts, heads[at], how, usual))
  return {
    cells: block.map((line, row) => line.map((_, at) => read[at].cells[row])),
    question: read.find(({ question }) => question)?.question,
  }
}
