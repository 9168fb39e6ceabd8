import { hasRule } from '../../jobs/advice/area-settings'
import type { AreaOutcome } from '../../jobs/advice/fishery'
import type { AdviceSettings } from '../../jobs/advice/settings'
import { workOut } from '../../jobs/advice/worksheet'
import { Outcome } from '../../jobs/outcome'
import type { Progress } from '../../maths/progress'
import { sumOf } from '../../maths/summaries'
import { choiceWarnings } from '../../models/assessment/idle-choices'
import { isTrusted } from '../../models/fitting/result'
import type { Section } from '../../project/report-settings'
import { findingWords } from '../../reading/finding'
import { seasonsOf, yearColumn } from '../../reading/series/areas'
import { groupName } from '../../reading/series/series'
import { translator } from '../../words/translator'
import { heading, list, paragraph, table, type Block } from '../blocks/blocks'
import { wordsFor } from '../blocks/words'
import { accountTable } from '../views/account-view'
import { adviceBlocks } from '../views/advice-view'
import { effortBlocks, groupBlocks, methodBlocks, speciesBlocks } from '../views/compare-view'
import { areaTable } from '../views/fishery-view'
import { fitRemarks, mainFigure, methodPanels, sideFigures, tagBlocks } from '../views/fit-view'
import { fleetBlocks } from '../views/fleet-view'
import { mapBlocks } from '../views/map-view'
import { seasonBlocks } from '../views/seasons-view'
import { findingText, gradeText, keyFacts, verdictNotice } from '../views/summary'
import { checklistBlock, evidenceBlocks, stressBlocks } from '../views/trust-view'
import { worksheetBlocks } from '../views/worksheet-view'
import { appendix, exclusionBlocks } from './appendix'
import { finished, methodSection, prose } from './common-parts'
import { pageOne, titleOf } from './page-one'
import { anonymised } from './privacy'
import type { Report, ReportContext, ReportInput } from './report'
import { surveyReport } from './survey-report'

/** The index of the group to feature: the chosen one, the only one, or the only area's latest season. Otherwise −1. */
function featuredGroup({ stocks, settings }: ReportInput): number {
  const { groups } = stocks
  const chosen = groups.findIndex(({ key }) => key === settings.group)
  if (chosen >= 0 || groups.length === 1) return Math.max(0, chosen)
  const seasons = seasonsOf(stocks, groups[0])
  return seasons.length === groups.length ? groups.indexOf(seasons[seasons.length - 1]) : -1
}

/** With more areas than this, a report has no section for each. */
const MOST_DETAILED = 8

const asksAdvice = (settings: AdviceSettings): boolean =>
  hasRule(settings) ||
  settings.catchOptions.length > 0 ||
  [settings.widthGoal, settings.area, settings.contour, settings.catchShare, settings.meanWeight].some(
    (value) => value !== null,
  )

/** One area's fit. The side plots are shown only where the report is about that area alone. */
function fitSection(
  { words, outcome, results, stocks, featured, settings }: ReportContext,
  { series, advice }: AreaOutcome,
): Block[] {
  const result = results[stocks.groups.indexOf(series)]
  const adviceShowsAccount = settings.sections.includes('advice') && asksAdvice(advice.settings)
  const main = mainFigure(words, result)
  return [
    keyFacts(words, result),
    { ...main, chart: { ...main.chart, aspect: 0.44 } },
    ...methodPanels(words, result),
    ...fitRemarks(words, result),
    ...(isTrusted(result) && !adviceShowsAccount ? [accountTable(words, result)] : []),
    ...(featured < 0
      ? []
      : [
          ...sideFigures(words, result, series, outcome.details(series)),
          ...evidenceBlocks(words, result, outcome.evidence(series), false),
        ]),
    ...tagBlocks(words, result),
    ...(series.fleet?.standardised || result.verdict.findings.some(({ code }) => code === 'fleet-changed')
      ? fleetBlocks(words, outcome.fleetEffect(series))
      : []),
  ]
}

function mapSection({ words, grounds, settings, stocks, featured, analysis }: ReportContext): Block[] {
  const series = stocks.groups[featured]
  const year = series?.group[yearColumn(series) ?? '']
  const [early, late] = (['early', 'late'] as const).map((part) =>
    grounds?.layers.findLast((layer) => layer.part === part && (year === undefined || layer.year === year)),
  )
  if (!grounds || !early || !late) return []
  const look = { chosen: analysis.recipe.position?.squares ?? [], fewestVessels: settings.fewestVessels }
  const rates = mapBlocks(words, grounds, [early, late], { ...look, measure: 'rate' }).filter(
    ({ kind }) => kind === 'figure',
  )
  return [...mapBlocks(words, grounds, [early, late], { ...look, measure: 'effort' }), ...rates]
}

/** The section that cannot be turned off: findings, exclusions, Bailey's conditions and the stress test. */
function uncertainty(context: ReportContext): Block[] {
  const { words, outcome, results, featured, stocks, analysis, fishery } = context
  const { t } = words
  const flagged = results.filter((result, index) => index !== featured && result.verdict.findings.length > 0)
  const rows = flagged.map((result) => [
    groupName(result),
    gradeText(t, result.verdict.grade),
    result.verdict.findings
      .map((finding, order) => (order === 0 ? findingText(t, finding) : t.say(findingWords(finding)[0])))
      .join(' '),
  ])
  // With no group featured, the area with the largest catch in the latest season stands for the rest.
  const largestArea = fishery.current.reduce((best, area) =>
    area.advice.account.caught > best.advice.account.caught ? area : best,
  )
  const at = stocks.groups.indexOf(largestArea.series)

  return [
    ...(featured >= 0 ? [verdictNotice(t, results[at])] : []),
    ...(rows.length > 0
      ? [table(t('report.findings'), [t('label.group'), t('label.verdict'), t('report.findings')], rows)]
      : []),
    ...exclusionBlocks(context),
    ...list([...choiceWarnings(stocks, analysis.recipe, analysis.options), ...fishery.warnings].map(t.say)),
    ...(featured < 0 ? [paragraph(t('report.largestGroup', { group: groupName(results[at]) }))] : []),
    checklistBlock(t, analysis.checklist, results[at], outcome.groundShift(largestArea.series)),
    heading(t('stress.title')),
    ...stressBlocks(words, results[at], outcome.stress(largestArea.series), analysis.checklist),
  ]
}

/** Lays out a report as one tree. A section with nothing to show is left out. */
export function composeReport(input: ReportInput, progress?: Progress): Report {
  const { analysis, settings, worksheet } = input
  const t = translator(settings.language)
  const stocks = settings.showNames ? input.stocks : anonymised(input.stocks, analysis)
  const words = wordsFor(t, stocks)
  const outcome = new Outcome(stocks, analysis, progress)
  const results = outcome.results(true)
  if (words.survey) return surveyReport({ ...input, stocks, words, outcome, results })
  const featured = featuredGroup(input)
  const series = featured >= 0 ? stocks.groups[featured] : null
  const fishery = outcome.fishery(series)
  const context: ReportContext = { ...input, stocks, words, outcome, results, featured, fishery }
  const seasonal = fishery.areas.some((area) => seasonsOf(stocks, area.series).length > 1)
  /** The same part for each area, under its name where there are several. */
  const forAreas = (
    make: (area: AreaOutcome) => Block[],
    nameOf = ({ series: one }: AreaOutcome) => groupName(one),
  ): Block[] =>
    fishery.areas.length > MOST_DETAILED
      ? []
      : fishery.areas.flatMap((area) => {
          const blocks = make(area)
          return blocks.length > 0 && fishery.areas.length > 1 ? [heading(nameOf(area)), ...blocks] : blocks
        })
  const part = (
    name: Section | 'context' | 'groups' | 'uncertainty' | 'worksheet' | 'comments',
    blocks: Block[],
  ): Block[] => (blocks.length > 0 ? [heading(t(`section.${name}`), 1), ...blocks] : [])
  const chosen = (name: Section, make: () => Block[] | null | false): Block[] =>
    part(name, (settings.sections.includes(name) && make()) || [])
  const everySeasonShown =
    seasonal &&
    settings.sections.includes('seasons') &&
    fishery.areas.length <= MOST_DETAILED &&
    sumOf(fishery.areas, (area) => seasonsOf(stocks, area.series).length) === results.length

  const blocks: Block[] = [
    ...pageOne(context),
    { kind: 'pageBreak' },
    ...part('context', prose(settings.context)),
    ...part('groups', results.length > 1 && !everySeasonShown ? groupBlocks(words, results) : []),
    ...chosen('seasons', () =>
      forAreas(
        (area) => {
          const rows = outcome.seasons(area.series)
          return rows.length > 1 ? seasonBlocks(words, rows, false) : []
        },
        ({ name }) => name,
      ),
    ),
    ...chosen('advice', () => [
      ...(fishery.areas.length > MOST_DETAILED && fishery.areas.some(({ advice }) => hasRule(advice.settings))
        ? [areaTable(words, fishery)]
        : []),
      ...forAreas(({ advice }) => (asksAdvice(advice.settings) ? adviceBlocks(words, advice) : [])),
    ]),
    ...chosen('fit', () => forAreas((area) => fitSection(context, area))),
    ...chosen('methods', () => series && methodBlocks(words, outcome.byMethod(series))),
    ...chosen('species', () => {
      const species = series && outcome.bySpecies(series)
      return species && speciesBlocks(words, species)
    }),
    ...chosen('efforts', () => series && stocks.efforts.length > 0 && effortBlocks(words, outcome.byEffort(series))),
    ...chosen('map', () => mapSection(context)),
    ...part(
      'worksheet',
      worksheet ? worksheetBlocks(t, workOut(worksheet.sheet, worksheet.biomass), worksheet.sheet, false) : [],
    ),
    ...part('uncertainty', uncertainty(context)),
    ...part('comments', prose(settings.comments)),
    ...chosen('method', () => methodSection(context)),
    ...(settings.sections.includes('appendix') ? appendix(context) : []),
  ]
  return finished(context, titleOf(context), blocks)
}
