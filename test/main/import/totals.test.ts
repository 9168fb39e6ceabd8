import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { read } from './files'

/** In these tables, a line that starts with ! is a total. */
async function expectTotals(text) {
  const lines = text.split(' / ')
  const { table, leftOut } = await read(lines.map((line) => line.replace(/^!/, '')))
  const totals = lines.flatMap((line, at) => (line.startsWith('!') ? [at + 1] : []))
  expect(leftOut.map(({ line, kind }) => [line, kind])).toEqual(totals.map((line) => [line, 'total']))
  expect(table.lines).toHaveLength(lines.length - 1 - totals.length)
}

test.each([
  [
    'under any name',
    'day,boat,catch,effort / 1,Ann,412,7 / 1,Bea,233,5 / !1,Flotte,645,12 / 2,Ann,371,6 / 2,Bea,198,8 / !2,Flotte,569,14',
  ],
  [
    'above its rows',
    'day,boat,catch,effort / !1,Fleet,645,12 / 1,Ann,412,7 / 1,Bea,233,5 / !2,Fleet,569,14 / 2,Ann,371,6 / 2,Bea,198,8',
  ],
  [
    'shuffled',
    'day,boat,catch,effort / 2,Bea,198,8 / !1,船団,645,12 / 2,Ann,371,6 / 1,Ann,412,7 / !2,船団,569,14 / 1,Bea,233,5',
  ],
  [
    'of a single row',
    'day,boat,catch / 1,Ann,412 / 1,Bea,233 / !1,Both,645 / 2,Ann,371 / !2,Both,371 / 3,Ann,301 / 3,Bea,155 / !3,Both,456',
  ],
  ['with no label', 'day,catch,effort / 1,90,4 / 2,71,5 / !,161,9 / 3,52,4 / 4,33,6 / !,85,10 / !,246,19'],
  ['first of all', 'week,catch,effort / !Season,246,19 / Week 1,90,4 / Week 2,71,5 / Week 3,52,4 / Week 4,33,6'],
  ['rounded', 'day;catch;effort / 1;90,4;4 / 2;71,3;5 / 3;52,4;4 / !Campaña;214;13'],
  ['beside a rate', 'day,catch,effort,cpue / 1,90,4,22.5 / 2,70,5,14 / 3,52,4,13 / !Saison,212,13,16.3'],
  ['in units', 'day,catch,hours / 1,900 kg,2:30 / 2,710 kg,3:15 / 3,520 kg,1:45 / !Season,2.13 t,7:30'],
  ['of sites with passes across', 'site,p1,p2,p3 / Ash,31,14,6 / Elm,44,19,9 / Oak,27,12,4 / !River,102,45,19'],
  ['of small counts', 'pass,catch / 1,10 / 2,6 / 3,4 / !Summe,20'],
  ['of once-written sites', 'site,pass,catch / Ash,1,31 / ,2,14 / ,3,6 / !,,51 / Elm,1,44 / ,2,19 / ,3,9 / !,,72'],
  [
    'named for their sites',
    'site,pass,catch / Ash,1,31 / Ash,2,14 / !Ash (both),,45 / Elm,1,44 / Elm,2,19 / !Elm (both),,63',
  ],
  ['not kept up to date', 'day,catch / 1,90 / 2,71 / 3,52 / !Total,200 / !Mean,71'],
  [
    'of small counts, pass after pass',
    'pass,species,count / 1,trout,12 / 1,eel,5 / !1,Fische,17 / 2,trout,6 / 2,eel,3 / !2,Fische,9 / 3,trout,2 / 3,eel,1 / !3,Fische,3',
  ],
  ['with a mean effort', 'day,catch,effort / 1,620,10 / 2,505,9 / 3,455,11 / !Saison,1580,10'],
  ['named in a remark', 'day,catch,note / 1,412, / 1,233, / !1,645,day total / 2,371,Total loss of gear / 2,198,'],
  ['that nothing marks', 'day,catch,effort / 1,412,7 / 1,233,5 / !1,645,12 / 2,371,6 / 2,198,8 / !2,569,14'],
])('a total %s is left out', (_, text) => expectTotals(text))

test.each([
  [
    'removals of 10, 6 and 4',
    'site,pass,catch / A,1,10 / A,2,6 / A,3,4 / B,1,20 / B,2,12 / B,3,8 / C,1,50 / C,2,30 / C,3,20',
  ],
  ['passes in words', 'pass,trout,eel / first,100,50 / second,60,30 / third,40,20'],
  ['a halving series', 'day,catch,effort / 1,800,10 / 2,400,10 / 3,200,10 / 4,100,10 / 5,100,10'],
  ['a day that doubles the effort', 'day,catch,effort / 1,300,10 / 2,250,10 / 3,550,20 / 4,190,10'],
  ['a site that equals two others', 'site,p1,p2,p3 / Ash,6,3,1 / Elm,4,2,1 / Oak,10,5,2'],
  [
    'names like totals',
    'site,p1,p2,p3 / Seine,31,14,6 / Somme,44,19,9 / SUM-07,27,12,4 / All Saints,50,21,8 / Total Eclipse,9,4,1 / Oise,33,9,2',
  ],
  [
    'a Somme of several passes',
    'site,pass,catch / Somme,1,10 / Somme,2,6 / Somme,3,4 / Oise,1,10 / Oise,2,5 / Oise,3,2',
  ],
  ['a Somme among numbered sites', 'site,p1,p2 / R1,31,14 / Somme,44,19 / R2,27,12 / R3,20,8'],
  ['once-written sites', 'site,pass,catch / Ash,1,100 / ,2,60 / ,3,40 / Elm,1,90 / ,2,55 / ,3,35'],
  ['lettered passes', 'site,pass,catch / S,A,10 / S,B,6 / S,C,4 / T,A,20 / T,B,12 / T,C,8 / U,A,50 / U,B,30 / U,C,20'],
  ['a lone column', 'catch / 100 / 60 / 40'],
  ['one species for every row', 'species,day,catch / All,1,90 / All,2,71 / All,3,52'],
])('%s: no row is a total', (_, text) => expectTotals(text))

test('a row that was left out is listed, and can be put back', async () => {
  const lines = ['day,catch', '1,90', '2,71', 'Total,161', '3,52', 'Source: dock slips']
  expect((await read(lines)).leftOut).toEqual([
    { id: '4', line: 4, kind: 'total', text: 'Total | 161', putBack: false },
    { id: '6', line: 6, kind: 'note', text: 'Source: dock slips', putBack: false },
  ])
  const back = await read(lines, { putBack: ['4'] })
  expect(back.rows).toEqual(['1,90', '2,71', 'Total,161', '3,52'])
  expect(back.leftOut.map(({ putBack }) => putBack)).toEqual([true, false])
  expect(back.said).not.toContain('total row')
})

const trip = fc.tuple(fc.integer({ min: 50, max: 5000 }), fc.integer({ min: 2, max: 60 }))
const days = fc.array(fc.array(trip, { minLength: 2, maxLength: 4 }), { minLength: 3, maxLength: 8 })
const tripLines = (trips, day) =>
  trips.map((amounts, boat) => `${day + 1},${['Ann', 'Bea', 'Cat', 'Dot'][boat]},${amounts}`)
const sums = (trips) => [0, 1].map((column) => trips.reduce((sum, amounts) => sum + amounts[column], 0))

test('subtotals under any label, above, below or shuffled, leave the table as it was', async () => {
  const label = fc.oneof(fc.constantFrom('', 'All vessels', '小計'), fc.stringMatching(/^[e-zéñß]{2,9}( [a-z]{1,6})?$/))
  const order = fc.array(fc.nat(), { minLength: 41, maxLength: 41 })
  await fc.assert(
    fc.asyncProperty(
      days,
      label,
      fc.constantFrom('above', 'below', 'shuffled'),
      fc.boolean(),
      order,
      async (season, name, place, grand, keys) => {
        const lines = season.flatMap((trips, day) => {
          const [rows, total] = [tripLines(trips, day), `${day + 1},${name},${sums(trips)}`]
          return place === 'above' ? [total, ...rows] : [...rows, total]
        })
        if (grand) lines.push(`,${name},${sums(season.flat())}`)
        const written =
          place === 'shuffled' ? lines.toSorted((a, b) => keys[lines.indexOf(a)] - keys[lines.indexOf(b)]) : lines
        const { rows } = await read(['day,boat,catch,effort', ...written])
        expect(rows.toSorted()).toEqual(season.flatMap(tripLines).toSorted())
      },
    ),
    { seed: 1, numRuns: 300 },
  )
})

test('small counts with no total lose no row', async () => {
  const sites = fc.array(fc.tuple(fc.nat(25), fc.nat(12), fc.nat(6)), { minLength: 2, maxLength: 12 })
  const nameOf = (site) => `${'ABCDEFGHJKLM'[site]}sh`
  await fc.assert(
    fc.asyncProperty(sites, async (counts) => {
      const wide = counts.map((passes, site) => `${nameOf(site)},${passes}`)
      const long = counts.flatMap((passes, site) => passes.map((count, pass) => `${nameOf(site)},${pass + 1},${count}`))
      expect((await read(['site,p1,p2,p3', ...wide])).rows).toEqual(wide)
      expect((await read(['site,pass,catch', ...long])).rows).toEqual(long)
    }),
    { seed: 1, numRuns: 300 },
  )
})
