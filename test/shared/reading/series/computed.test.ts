import { expect, test } from 'vitest'
import { givenComputed, givenFilter } from '#main/hosts/cli/row-flags'
import { importTable } from '#main/import/import-table'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { recipeSchema } from '#shared/reading/recipe/recipe'
import { selectRows } from '#shared/reading/series/select-rows'
import { withComputed } from '#shared/reading/series/with-computed'
import { followRename } from '#shared/table/computed-columns'
import { cellAt, tableOf } from '#shared/table/table'
import { translator } from '#shared/words/translator'
import { refusalOf } from '../../../support/fits'

const CSV = `Date,Baskets,Tows,Depth [m],Size
2019-12-31 23:30,10,4,5.5,>10
2020-01-01 06:00,8,0,12,small
2020-01-02 18:45,NA,5,,small
2020-01-03 00:00,3,2,30,>10
`
const { table } = await importTable(Buffer.from(CSV))
const recipeOf = (formulas, keep = [], drop = []) =>
  guessRecipe(table, {
    computed: givenComputed(formulas, []),
    filters: [
      ...keep.map((text) => givenFilter('keep', text, table)),
      ...drop.map((text) => givenFilter('drop', text, table)),
    ],
  })
const lastCells = ({ columns, lines }) => Array.from(lines, (_, row) => cellAt(columns.at(-1), row))

test.each([
  [['W=[Baskets]*25'], ['250', '200', '', '75']],
  [['W=baskets × 0.1'], ['1', '0.8', '', '0.3']],
  [['W=2+[Tows]*3-1-1'], ['12', '0', '15', '6']],
  [['W=-(1-[Tows])/2/2'], ['0.75', '-0.25', '1', '0.25']],
  [['W=[Depth [m]]*1e2'], ['550', '1200', '', '3000']],
  [
    ['A=[Tows]+1', 'B=[A]*[A]'],
    ['25', '1', '36', '9'],
  ],
])('%j is computed', (formulas, cells) => {
  expect(lastCells(withComputed(table, recipeOf(formulas)))).toEqual(cells)
})

test.each([
  ['W=[Baskets]/[Tows]', 'At line 3 there is a division by zero'],
  ['W=1/(1/[Tows])', 'At line 3 there is a division by zero'],
  ['W=[Size]*2', 'At line 2, column “Size”: “>10” is not a number'],
  ['W=[Boxes]*2', 'There is no column “Boxes”'],
  ['W=[W]+1', 'There is no column “W”'],
  ['W=constructor', 'There is no column “constructor”'],
  ['tows=1', 'There is already a column “tows”'],
  [':rows=1', 'cannot start with a colon'],
  ['W=[Tows]*', 'An operator or a value is missing'],
  ['W=[Tows] 2', 'An operator or a value is missing'],
  ['W=[Tows]**2', 'An operator or a value is missing'],
  ['W=[Tows].[Size]', 'An operator or a value is missing'],
  ['W=()', 'An operator or a value is missing'],
  ['W=([Tows]+1', 'A parenthesis has no partner'],
  ['W=[Tows*2', 'A square bracket has no partner'],
  ['W=[Tows]*2,5', 'decimal point'],
  ['W=[Tows]^2', '“^” has no meaning'],
  ['W=sqrt([Tows])', 'no functions'],
  ['W=[Tows]*1e300*1e300', 'At line 2 the result is too large'],
  ['W', '--compute cannot be “W”'],
])('%s is refused', async (formula, words) => {
  expect(await refusalOf(() => withComputed(table, recipeOf([formula])))).toContain(words)
})

test('a filter on another column leaves out a division by zero, and one on the result does not hide it', async () => {
  const rate = ['Rate=[Baskets]/[Tows]', 'Twice=[Rate]*2']
  expect(lastCells(withComputed(table, recipeOf(rate, ['Tows>0'])))).toEqual(['5', '', '', '3'])
  expect(await refusalOf(() => withComputed(table, recipeOf(rate, ['Twice>0'])))).toContain('division by zero')
})

test('a name gives its unit, and a constant leaves empty rows empty', () => {
  const sheet = tableOf([{ name: 'Day', type: 'number', unit: '' }], [[1], ['']])
  const made = withComputed(sheet, recipeSchema.parse({ computed: [{ name: 'Catch (lb)', formula: '7' }] }))
  expect([made.columns[1].unit, lastCells(made)]).toEqual(['lb', ['7', '']])
})

test('a formula follows a renamed column, and no other', () => {
  const [{ formula }] = followRename([{ name: 'W', formula: '[Tow]*tow+[Tow time]*1e3' }], 'Tow', 'Haul [n]')
  expect(formula).toBe('[Haul [n]]*[Haul [n]]+[Tow time]*1e3')
})

test.each([
  [['Depth>=12'], [], [1, 3]],
  [['Depth > 12'], [], [3]],
  [['Depth<=5,5'], [], [0]],
  [['Depth>5', 'Depth<30'], [], [0, 1]],
  [[], ['Depth<12'], [1, 2, 3]],
  [['Date<=2020-01-02'], [], [0, 1, 2]],
  [['Date>2020-01-01'], [], [2, 3]],
  [['Date>31/12/2019'], [], [1, 2, 3]],
  [['Date<2020'], [], [0]],
  [['year>=2020'], [], [1, 2, 3]],
  [['Size=>10'], [], [0, 3]],
  [['Tows=4,5'], [], [0, 2]],
])('keeping %j and dropping %j leaves rows %j', (keep, drop, rows) => {
  expect([...selectRows(table, recipeOf([], keep, drop)).rows]).toEqual(rows)
})

test('a comparison counts the rows with no value', () => {
  const told = (keep, drop) => selectRows(table, recipeOf([], keep, drop)).warnings.map(translator('en').say)
  expect(told(['Depth>10'], [])).toEqual([
    'The filter on “Depth [m]” leaves out 2 rows.',
    'The filter on “Depth [m]” finds no value in 1 row, which is among those left out.',
  ])
  expect(told([], ['Depth>10'])[1]).toContain('no value in 1 row, and keeps it')
})

test.each([
  ['Depth>deep', 'needs a number'],
  ['Depth>1,500', 'needs a number'],
  ['Date>01/02/2020', 'needs a date'],
  ['Size>3', 'At line 2, column “Size”'],
  ['Depth>=', '--keep cannot be'],
])('--keep %s is refused', async (text, words) => {
  expect(await refusalOf(() => selectRows(table, recipeOf([], [text])))).toContain(words)
})
