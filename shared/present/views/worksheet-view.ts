import { ASSURANCE } from '../../jobs/advice/planning'
import { YIELD_SHARES, type WorksheetResult } from '../../jobs/advice/worksheet'
import type { Worksheet } from '../../jobs/advice/worksheet-settings'
import { SCENARIO_SETTINGS } from '../../models/simulation/scenario-settings'
import type { Translator } from '../../words/translator'
import { heading, list, numeric, paragraph, table, withoutEmptyColumns, type Block } from '../blocks/blocks'
import { inArea, plainWords } from '../blocks/words'
import { gradeText } from './summary'

function yieldBlocks(
  t: Translator,
  { biomass, yields }: WorksheetResult,
  { naturalMortality, totalMortality }: Worksheet,
): Block[] {
  if (!biomass || yields.length === 0) return []
  const words = plainWords(t, biomass.unit)
  const { grade } = biomass
  const columns = YIELD_SHARES.flatMap((share) => [
    t('yield.at', { share, unit: words.unit }),
    ...(grade ? [t('label.lower'), t('label.upper')] : []),
  ])
  const rows = yields.map(({ form, amounts }) => [
    t(`yield.${form}`),
    ...amounts.flatMap((amount) => words.cells(amount).slice(0, grade ? 3 : 1)),
  ])
  const caution: Block[] =
    grade && grade !== 'acceptable'
      ? [{ kind: 'notice', grade, title: `${gradeText(t, grade)}. ${t(`advice.rests.${grade}`)}`, items: [] }]
      : []
  return [
    ...caution,
    ...((totalMortality ?? Infinity) < (naturalMortality ?? 0) ? [paragraph(t('yield.totalBelowNatural'))] : []),
    table(t('table.yield'), [t('yield.form'), ...columns], rows),
    ...(biomass.estimate !== null && biomass.mean.estimate !== null && grade
      ? [
          paragraph(
            inArea(
              t,
              biomass.group ?? '',
              t('yield.biomass', { start: words.amount(biomass.estimate), mean: words.amount(biomass.mean.estimate) }),
            ),
          ),
        ]
      : []),
    paragraph(t('yield.caution'), 'quiet'),
  ]
}

function mortalityBlocks(t: Translator, { pairs, series }: WorksheetResult, { ratesMortality }: Worksheet): Block[] {
  if (pairs.length === 0) return []
  const columns = [
    t('mortality.from'),
    t('mortality.to'),
    t('mortality.first'),
    t('mortality.second'),
    'Z',
    t('mortality.survival'),
    t('label.note'),
  ]
  const rows = pairs.map(({ from, to, z, trouble }) => [
    numeric(from.time, 'exact'),
    numeric(to.time, 'exact'),
    numeric(from.cpue, 'exact'),
    numeric(to.cpue, 'exact'),
    numeric(z),
    numeric(z === null || z < 0 ? null : Math.exp(-z), 'percent'),
    trouble ? t(`mortality.${trouble}`) : '',
  ])
  const items: string[] = []
  if (series?.survival === null) items.push(t('mortality.noFall'))
  else if (series) {
    items.push(t('mortality.series', { z: series.z, survival: series.survival ?? 0 }))
    if (series.lower !== null && series.upper !== null)
      items.push(
        t(series.lower < 0 ? 'mortality.limitsZero' : 'mortality.limits', { lower: series.lower, upper: series.upper }),
      )
    items.push(
      ratesMortality === null
        ? t('mortality.unfished')
        : series.fishing === null
          ? t('mortality.belowNatural')
          : t('mortality.fishing', { natural: ratesMortality, fishing: series.fishing }),
    )
  }
  if (series && series.zeros > 0) items.push(t('mortality.zeros', { count: series.zeros }))
  return [...list(items), withoutEmptyColumns(table(t('table.mortality'), columns, rows))]
}

function planBlocks(t: Translator, { plans }: WorksheetResult, { planWidth }: Worksheet): Block[] {
  const rows = plans.map(({ periods, effort, removed }) => [
    numeric(periods),
    effort === null ? t('plan.never') : numeric(effort),
    numeric(effort && effort * periods),
    numeric(removed, 'percent'),
  ])
  return rows.length === 0
    ? []
    : [
        table(
          t('table.plan', { goal: planWidth, assurance: ASSURANCE }),
          [t.pick(SCENARIO_SETTINGS.periods.label), t('plan.effort'), t('plan.total'), t('plan.removed')],
          rows,
        ),
      ]
}

/** With `prompts`, a part that lacks its inputs says what it needs; without, it is left out. */
export function worksheetBlocks(t: Translator, result: WorksheetResult, sheet: Worksheet, prompts: boolean): Block[] {
  const parts = [
    ['yield', yieldBlocks(t, result, sheet)],
    ['mortality', mortalityBlocks(t, result, sheet)],
    ['plan', planBlocks(t, result, sheet)],
  ] as const
  return parts.flatMap(([name, blocks]) =>
    blocks.length > 0 || prompts
      ? [heading(t(`${name}.title`)), ...(blocks.length > 0 ? blocks : [paragraph(t(`${name}.needs`), 'quiet')])]
      : [],
  )
}
