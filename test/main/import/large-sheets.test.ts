import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { readWorkbook } from '#main/import/read-workbook'
import { indices } from '#shared/maths/summaries'

const ROWS = 6000
const cellsOf = (row) => [
  { t: 'n', v: 45_400 + (row % 90), z: 'dd/mm/yyyy' },
  ['Côte & <baie>', ' Nord ', '007', 'a_x0041_"b"'][row % 4],
  row % 50 === 0 ? undefined : row / 7,
  { t: 'n', v: (row % 9) / 24, z: 'h:mm' },
  [true, { t: 'e', v: 7 }, { t: 'n', v: 5, f: 'A1<2' }, { t: 's', v: 'x&y', f: 'B1' }][row % 4],
]

function workbook(bookSST, change = (xml) => xml) {
  const sheet = xlsx.utils.aoa_to_sheet([['Date', 'Area', 'Catch', 'Time', 'Other'], ...indices(ROWS).map(cellsOf)])
  Object.assign(sheet, { '!rows': Object.assign([], { 40: { hidden: true } }), '!cols': [{}, { hidden: true }] })
  sheet['!merges'] = [xlsx.utils.decode_range('B10:B12')]
  const book = xlsx.utils.book_new(xlsx.utils.aoa_to_sheet([['Notes']]), 'Small')
  xlsx.utils.book_append_sheet(book, sheet, 'Large')
  const parts = unzipSync(xlsx.write(book, { type: 'buffer', bookSST }))
  parts['xl/worksheets/sheet2.xml'] = strToU8(change(strFromU8(parts['xl/worksheets/sheet2.xml'])))
  // A sheet that is stored and not deflated is always left to the library.
  return [6, 0].map((level) => Buffer.from(zipSync(parts, { level })))
}

test.each([true, false])(
  'a large sheet is read as the library reads it, with progress; shared strings: %s',
  (shared) => {
    const [deflated, stored] = workbook(shared)
    const steps = [[], []]
    const [own, library] = [deflated, stored].map((bytes, at) => readWorkbook(bytes, (done) => steps[at].push(done)))
    expect(own).toEqual(library)
    expect(own[1].grid.lines).toHaveLength(ROWS + 1)
    expect([steps[0].length > 1, steps[1]]).toEqual([true, []])
  },
)

test('a large sheet with a formula that has no value goes to the library, which shows it', () => {
  const [deflated, stored] = workbook(true, (xml) => xml.replace('</f><v>5</v>', '</f>'))
  expect(readWorkbook(deflated)).toEqual(readWorkbook(stored))
  expect(readWorkbook(deflated)[1].grid.columns[4].values).toContain('=A1<2')
})
