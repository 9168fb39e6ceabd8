import { advise } from '../advice/advise'
import { seasonRows, seasonsOf, yearColumn } from '../advice/seasons'
import { workOut } from '../advice/worksheet'
import { prepareSeason } from '../assessment/assess'
import { assessGroups } from '../assessment/assess-groups'
import { compareEfforts, compareMethods, compareSpecies, fitDetails } from '../assessment/details'
import { heading, list, paragraph, table, type Block } from '../blocks/blocks'
import { wordsFor } from '../blocks/words'
import { estimatorOf } from '../estimators/registry'
import { groundShift } from '../fit-checks/ground-shift'
import { findingWords } from '../fitting/finding'
import { translator } from '../messages/translator'
import type { Progress } from '../numerics/progress'
import type { Section } from '../project/report-settings'
import { groupName } from '../series/series'
import { evidenceFor } from '../trust/evidence'
import { sizesInUse, stressTest } from '../trust/stress'
import { adviceBlocks } from '../views/advice-view'
import { effortBlocks, groupBlocks, methodBlocks, speciesBlocks } from '../views/compare-view'
import { fitRemarks, sideFigures, tagBlocks } from '../views/fit-view'
import { mapBlocks } from '../views/map-view'
import { seasonBlocks } from '../views/seasons-view'
import { findingText, gradeText, keyFacts, verdictNotice } from '../views/summary'
import { checklistBlock, evidenceBlocks, stressBlocks } from '../views/trust-view'
import { worksheetBlocks } from '../views/worksheet-view'
import { appendix, exclusionBlocks, resultsTable, seriesTable } from './appendix'
import { pageOne } from './page-one'
import { anonymised } from './privacy'
import type { Report, ReportContext, ReportInput } from './report'

function featuredGroup({ stocks, settings }: ReportInput): number {
  const { groups } = stocks
  const chosen = groups.findIndex(({ key }) => key === settings.group)
  if (chosen >= 0 || groups.length === 1) return Math.max(0, chosen)
  const seasons = seasonsOf(stocks, groups[0])
  return seasons.length === groups.length ? groups.indexOf(seasons[seasons.length - 1]) : -1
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
  const { words, results, featured, stocks, analysis } = context
  const { t } = words
  const flagged = results.filter((result, index) => index !== featured && result.verdict.findings.length > 0)
  const rows = flagged.map((result) => [
    groupName(result),
    gradeText(t, result.verdict.grade),
    result.verdict.findings
      .map((finding, order) => (order === 0 ? findingText(t, finding) : t.say(findingWords(finding)[0])))
      .join(' '),
  ])
  // With no group featured, the one with the largest catch stands for the rest.
  const at =
    featured >= 0
      ? featured
      : results.reduce((best, result, index) => (result.totalCatch > results[best].totalCatch ? index : best), 0)
  const { season } = prepareSeason(stocks.groups[at], analysis.options)
  const sizes = sizesInUse(analysis.stress, analysis.options, season.periods.length)
  return [
    ...(featured >= 0 ? [verdictNotice(t, results[at])] : []),
    ...(rows.length > 0
      ? [table(t('report.findings'), [t('label.group'), t('label.verdict'), t('report.findings')], rows)]
      : []),
    ...exclusionBlocks(context),
    ...(featured < 0 ? [paragraph(t('report.largestGroup', { group: groupName(results[at]) }))] : []),
    checklistBlock(t, analysis.checklist, results[at], groundShift(season.periods)),
    heading(t('stress.title')),
    ...stressBlocks(words, results[at], stressTest(season, analysis.options, sizes), sizes, analysis.checklist),
  ]
}

function methodSection({ words: { t }, analysis }: ReportContext): Block[] {
  const { description, references } = estimatorOf(analysis.options.method)
  return [
    paragraph(t(description)),
    paragraph(
      t(analysis.options.interval === 'wald' ? 'report.waldLimits' : 'report.limits', {
        level: analysis.options.level,
      }),
    ),
    paragraph(t('report.verdictMethod')),
    heading(t('report.references')),
    ...list([...t(references).split('\n'), ...t('references.common').split('\n')].sort()),
  ]
}

const prose = (text: string): Block[] =>
  text
    .split(/\n+/)
    .filter((line) => line.trim())
    .map((line) => paragraph(line))

/** Works out everything that a report shows, and lays it out as one tree. A section with nothing to show is left out. */
export function composeReport(input: ReportInput, progress?: Progress): Report {
  const { analysis, settings, provenance, worksheet } = input
  const { options } = analysis
  const t = translator(settings.language)
  const stocks = settings.showNames ? input.stocks : anonymised(input.stocks, analysis)
  const words = wordsFor(t, stocks)
  const results = assessGroups(stocks, options, progress)
  const featured = featuredGroup(input)
  const context: ReportContext = { ...input, stocks, words, results, featured }
  const series = featured >= 0 ? stocks.groups[featured] : null
  const result = results[featured]
  const advice = series && advise(stocks, series, options, analysis.advice)
  const seasonal = series !== null && seasonsOf(stocks, series).length > 1
  const title = settings.title || t('report.defaultTitle')

  const part = (
    name: Section | 'context' | 'groups' | 'uncertainty' | 'worksheet' | 'comments',
    blocks: Block[],
  ): Block[] => (blocks.length > 0 ? [heading(t(`section.${name}`), 1), ...blocks] : [])
  const chosen = (name: Section, make: () => Block[] | null | false): Block[] =>
    part(name, (settings.sections.includes(name) && make()) || [])
  const asksAdvice =
    seasonal ||
    Object.values(analysis.advice).some((value) => (Array.isArray(value) ? value.length > 0 : value !== null))
  const blocks: Block[] = [
    ...pageOne(context, title, advice),
    { kind: 'pageBreak' },
    ...part('context', prose(settings.context)),
    ...part(
      'groups',
      results.length > 1 &&
        !(seasonal && settings.sections.includes('seasons') && seasonsOf(stocks, series).length === results.length)
        ? groupBlocks(words, results)
        : [],
    ),
    ...chosen(
      'seasons',
      () => seasonal && seasonBlocks(words, seasonRows(stocks, series, options, analysis.advice), false),
    ),
    ...chosen('advice', () => asksAdvice && advice && adviceBlocks(words, advice, analysis.advice)),
    ...chosen(
      'fit',
      () =>
        series && [
          keyFacts(words, result),
          ...fitRemarks(words, result),
          ...sideFigures(words, result, series, fitDetails(series, options, result)),
          ...evidenceBlocks(words, result, evidenceFor(series, options), false),
          ...tagBlocks(words, result),
        ],
    ),
    ...chosen('methods', () => series && methodBlocks(words, compareMethods(stocks, series, options))),
    ...chosen('species', () => {
      const species = series && compareSpecies(stocks, series, options)
      return species && speciesBlocks(words, species)
    }),
    ...chosen(
      'efforts',
      () => series && stocks.efforts.length > 0 && effortBlocks(words, compareEfforts(stocks, series, options)),
    ),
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
  const counts = { figure: 0, table: 0 }
  const numbered = blocks.map((block) =>
    block.kind === 'figure' || block.kind === 'table'
      ? { ...block, caption: t(`report.${block.kind}`, { number: ++counts[block.kind], caption: block.caption }) }
      : block,
  )
  return {
    title,
    language: settings.language,
    paper: settings.paper,
    footer: `Fishdown ${provenance.version} · ${provenance.today}`,
    blocks: numbered,
    results: resultsTable(context),
    series: seriesTable(context),
  }
}
