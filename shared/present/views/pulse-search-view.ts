import type { FoundModel } from '../../models/assessment/find-pulses'
import { NEAR_EQUAL } from '../../models/estimators/open/rivals'
import { isTrusted, type Result } from '../../models/fitting/result'
import { numeric, paragraph, table, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { gradeText } from './summary'

/** The models that a search found. Each row's id is the JSON of the change of options that selects its model. */
export function pulseSearchBlocks(words: Words, models: readonly (FoundModel & { result: Result })[]): Block[] {
  const { t, cell, range, withUnit } = words
  if (models.length === 0) return [paragraph(t('search.impossible'))]
  const rows = models.map(({ pulses, aic, behind, result }) => [
    pulses.join(', ') || t('search.none'),
    numeric(aic, 'fixed'),
    numeric(behind, 'fixed'),
    cell(result.account.available.estimate),
    range(result.account.available),
    cell(result.account.left.estimate),
    gradeText(t, result.verdict.grade),
  ])
  const columns = [
    t('search.pulses'),
    t('search.aic'),
    t('search.behind'),
    withUnit('search.available'),
    t('label.limitsPlain'),
    withUnit('label.remaining'),
    t('label.verdict'),
  ]
  const near = models.filter(({ behind }) => behind <= NEAR_EQUAL)
  const sure = near.every(({ result }) => isTrusted(result))
  return [
    paragraph(t(!sure ? 'search.poor' : near.length > 1 ? 'search.several' : 'search.clear', { count: near.length })),
    table(
      t('table.search', { near: NEAR_EQUAL }),
      columns,
      rows,
      models.map(({ change }) => JSON.stringify(change)),
    ),
  ]
}
