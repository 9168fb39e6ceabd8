// Visits and passes with no animal. Each counts as a catch of zero only if it was fished.
import { distinctBy, groupBy } from '../../maths/group-by'
import { isMissing, isNumber, placeOf } from '../../table/cells'
import { cellAt, cellReader, findColumns, fold } from '../../table/table'
import { message } from '../../words/message'
import { BLANK_IS_ZERO, type Remedy } from '../finding'
import { groupKey } from '../recipe/group-rows'
import { hasMark } from '../recipe/roles'
import type { Built } from '../series/build-stocks'
import { withPasses } from '../series/empty-passes'
import { saysNoFish } from '../series/remarks'
import { changeOf, confirmation, isConfirmed, valueId } from '../series/row-findings'
import { numberedPeriod, type Period, type Series } from '../series/series'
import type { Draft, Visit } from './visits'

/** A series for each visit that made no sample. With no pass, no count and no word of "no fish", its catch is unknown. */
export function emptySeries({ table, recipe, stocks: { groups } }: Built, visits: readonly Visit[]): [Visit, Series][] {
  if (visits.length === 0) return []
  const [[pass], counts] = [findColumns(table, [recipe.period]), findColumns(table, recipe.catch)]
  const noFish = saysNoFish(table)
  const wasFished = (row: number): boolean =>
    !pass || !isMissing(cellAt(pass, row)) || noFish(row) || counts.some((column) => isNumber(cellAt(column, row)))
  const keys = new Set(groups.map(({ key }) => key))
  return visits.map((visit) => {
    const valueOf = (name: string): string =>
      Object.entries(visit.labels).find(([other]) => fold(other) === fold(name))?.[1] ?? ''
    const group = Object.fromEntries(Object.keys(groups[0].group).map((name) => [name, valueOf(name)]))
    let key = groupKey(Object.values(group))
    for (let repeat = 2; keys.has(key); repeat++) key = `${groupKey(Object.values(group))}#${repeat}`
    keys.add(key)
    const known = visit.onlyListed || recipe.blankCatch === 'zero' || visit.rows.some(wasFished)
    return [visit, { key, group, roles: recipe.roles, scale: 'number', periods: known ? [] : [numberedPeriod(1)] }]
  })
}

/** A row with no count at all has one unknown pass, which says nothing of how many were fished. */
const countedPasses = ({ series: { periods } }: Draft): Period[] =>
  periods.length === 1 && periods[0].catch === null ? [] : periods

/**
 * Where passes lie across columns, a species' row may end before those of the other species of its visit. The pass was
 * fished, so the blank is either a zero or a species that was no longer counted, and only the user knows which.
 */
export function matchPassesOfVisits(drafts: readonly Draft[], { table, recipe }: Built): void {
  for (const own of groupBy(drafts, ({ sample }) => sample.visit).values()) {
    // Rows with the same labels throughout are separate visits.
    if (distinctBy(own, ({ sample }) => groupKey(Object.values(sample.labels))).length < own.length) continue
    const fished = own.map(countedPasses).reduce((a, b) => (b.length > a.length ? b : a))
    for (const draft of own.filter((one) => countedPasses(one).length < fished.length)) {
      const { series, rows, findings } = draft
      if (recipe.blankCatch === 'zero' || series.periods.every((period) => !period.catch)) {
        const efforts = fished.map(({ effort }, at) => series.periods[at]?.effort ?? effort)
        series.periods = withPasses(countedPasses(draft), fished.length, efforts)
      } else {
        const params = { place: placeOf(table, rows[0]), pass: fished[series.periods.length].label }
        const remedies: Remedy[] = [BLANK_IS_ZERO, { kind: 'row', row: rows[0] }]
        findings.push({ code: 'missing-catch', wording: 'blank-pass', grade: 'marginal', params, remedies })
      }
    }
  }
}

/** Asks about each visit that has nothing but zeros and a remark, since crews also write zeros for a site that they could not fish. */
export function askAboutRemarkedZeros(drafts: readonly Draft[], { table, recipe }: Built): void {
  const column = table.columns.find(({ name, type }) => type === 'text' && hasMark(recipe, name, 'remark'))
  if (!column) return
  const [noFish, remarkAt] = [saysNoFish(table), cellReader(column, fold)]
  for (const own of groupBy(drafts, ({ sample }) => sample.visit).values()) {
    if (!own.every(({ series }) => series.periods.every((period) => period.catch === 0))) continue
    const rows = own.flatMap((draft) => draft.rows)
    const row = rows.find((one) => !isMissing(cellAt(column, one)))
    if (row === undefined || rows.some(noFish) || isConfirmed(recipe, column, cellAt(column, row))) continue
    const value = cellAt(column, row)
    // A filter on the remark is offered only if it takes the whole visit, and nothing else.
    const alike = [...table.lines.keys()].filter((other) => remarkAt(other) === remarkAt(row))
    const filters = [...recipe.filters, { column: column.name, values: [value], keep: false }]
    const leaveOut: Remedy =
      alike.join() === [...new Set(rows)].sort((a, b) => a - b).join()
        ? changeOf({ filters }, message('remedy.blankIdle'))
        : { kind: 'row', row, column: column.name }
    const params = { place: placeOf(table, row), column: column.name, value }
    const remedies = [leaveOut, confirmation(recipe, valueId(column, value), 'remedy.noFish')]
    for (const { findings } of own)
      findings.push({ code: 'suspect-value', wording: 'empty-visit', grade: 'marginal', params, remedies })
  }
}
