// Visits with no animal. Each is a site with no fish only if it was fished.
import type { Finding } from '../findings/finding'
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { hasMark } from '../recipe/roles'
import type { Built } from '../series/build-stocks'
import type { Period, Sample, Series } from '../series/series'
import { saysNoFish } from '../series/unfished-sites'
import { isMissing, isNumber, placeOf } from '../table/cells'
import { cellAt, findColumn, fold } from '../table/table'

const UNKNOWN: Period = { label: '1', number: 1, step: 1, day: null, catch: null, effort: 1, cpue: null }

/** The passes of a visit whose rows made no sample. With no pass, no count and no word of "no fish", one is unknown. */
export function idlePasses({ table, recipe }: Built): (rows: readonly number[]) => Period[] {
  const pass = findColumn(table.columns, recipe.period ?? '')
  const counts = recipe.catch.flatMap((name) => findColumn(table.columns, name) ?? [])
  const noFish = saysNoFish(table)
  const wasFished = (row: number): boolean =>
    !pass || !isMissing(cellAt(pass, row)) || noFish(row) || counts.some((column) => isNumber(cellAt(column, row)))
  return (rows) => (recipe.blankCatch === 'zero' || rows.some(wasFished) ? [] : [UNKNOWN])
}

/** Asks about each visit that has nothing but zeros and a remark, since crews also write zeros for a site that they could not fish. */
export function withRemarkedZeros<
  Draft extends { series: Series; rows: readonly number[]; sample: Pick<Sample, 'visit'> },
>(drafts: readonly Draft[], { table, recipe }: Built): Draft[] {
  const column = table.columns.find(({ name, type }) => type === 'text' && hasMark(recipe, name, 'remark'))
  if (!column || recipe.confirmed.includes('values')) return [...drafts]
  const noFish = saysNoFish(table)
  const asked = new Map<string, Finding>()
  for (const [visit, own] of groupBy(drafts, ({ sample }) => sample.visit)) {
    if (!own.every(({ series }) => series.periods.every((period) => period.catch === 0))) continue
    const rows = own.flatMap((draft) => draft.rows)
    const row = rows.find((one) => !isMissing(cellAt(column, one)))
    if (row === undefined || rows.some(noFish)) continue
    const value = cellAt(column, row)
    const id = `${column.name}=${value}`
    if (recipe.confirmed.includes(id)) continue
    const alike = [...table.lines.keys()].filter((other) => fold(cellAt(column, other)) === fold(value))
    // A filter on the remark must take the whole visit, and nothing else.
    const filters = alike.join() === [...new Set(rows)].sort((a, b) => a - b).join() && [
      ...recipe.filters,
      { column: column.name, values: [value], keep: false },
    ]
    asked.set(visit, {
      code: 'suspect-value',
      wording: 'empty-visit',
      grade: 'marginal',
      params: { place: placeOf(table, row), column: column.name, value },
      remedies: [
        filters
          ? { kind: 'recipe', change: { filters }, label: message('remedy.blankIdle') }
          : { kind: 'row', row, column: column.name },
        { kind: 'recipe', change: { confirmed: [...recipe.confirmed, id] }, label: message('remedy.noFish') },
      ],
    })
  }
  return drafts.map((draft) => {
    const finding = asked.get(draft.sample.visit)
    return finding
      ? { ...draft, series: { ...draft.series, findings: [...(draft.series.findings ?? []), finding] } }
      : draft
  })
}
