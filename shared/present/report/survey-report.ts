// The report of a stream survey: its sites, their animals' sizes, and change between years.
import { isEmpty } from '../../jobs/survey/measures'
import { samplesOf, totalsOf, type Sampled } from '../../jobs/survey/totals'
import { groupBy } from '../../maths/group-by'
import { choiceWarnings } from '../../models/assessment/idle-choices'
import type { Result } from '../../models/fitting/result'
import { REPORT, SURVEY_SECTIONS, type Section } from '../../project/report-settings'
import { GRADES } from '../../reading/finding'
import { describeScope } from '../../reading/recipe/describe-recipe'
import { groupName } from '../../reading/series/series'
import type { MessageKey } from '../../words/message'
import { heading, list, paragraph, table, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { methodBlocks } from '../views/compare-view'
import { fitRemarks, mainFigure } from '../views/fit-view'
import { findingText, gradeText, headline, keyFacts, verdictNotice } from '../views/summary'
import { surveySheets } from '../views/survey/export-tables'
import { sizeTable, speciesLengths } from '../views/survey/lengths-view'
import { probabilityBlocks } from '../views/survey/probability-view'
import { siteFigure, siteTable, surveyNotes, surveySummary, totalBlocks, totalsTable } from '../views/survey/sites-view'
import { siteSpeciesTable, trendBlocks, yearBlocks } from '../views/survey/years-view'
import { appendix, exclusionBlocks } from './appendix'
import { finished, methodSection, prose } from './common-parts'
import { isPersonal } from './privacy'
import type { FittedInput, Report } from './report'

/** What fits on page one. */
const PAGE_ONE = { sites: 12, totals: 8, trends: 3, columns: 5 }
const MOST_HISTOGRAMS = 8
const MOST_NAMED = 12

function titleBlock(
  { words: { t }, settings, provenance, analysis }: FittedInput,
  title: string,
  entries: readonly Sampled[],
): Block {
  const years = [...new Set(entries.map(({ place }) => place.year).filter(Boolean))].sort()
  const details = [
    [t('survey.name'), settings.stock || provenance.name],
    [t.pick(REPORT.area.label), settings.area],
    ...describeScope(t, analysis.recipe, (column) => !settings.showNames && isPersonal(analysis, column)),
    [t('label.year'), settings.season || [...new Set([years[0], years.at(-1)])].join('–')],
    [t.pick(REPORT.author.label), settings.author],
  ]
  return {
    kind: 'title',
    text: title,
    logo: settings.logo ?? undefined,
    details: details.filter(([, value]) => value).map(([label, value]) => t('report.detail', { label, value })),
  }
}

function sampleBlocks(words: Words, result: Result): Block[] {
  const main = mainFigure(words, result)
  return [
    paragraph(headline(words, result), 'lead'),
    keyFacts(words, result),
    { ...main, chart: { ...main.chart, aspect: 0.4 } },
    verdictNotice(words.t, result),
    ...fitRemarks(words, result),
  ]
}

/** The latest year's commonest species, and the total of all. */
function overview({ words, stocks }: FittedInput, entries: readonly Sampled[]): Block[] {
  const { species } = totalsOf(entries)
  const latest = species.filter(({ of }) => of.year === species[0].of.year && !of.class)
  const shown = [
    ...latest
      .filter(({ of }) => of.species)
      .sort((a, b) => b.caught - a.caught)
      .slice(0, PAGE_ONE.totals),
    ...latest.filter(({ of }) => !of.species),
  ]
  const caption = [
    words.t('table.speciesTotals'),
    ...(species.some(({ of }) => of.year !== latest[0].of.year) ? [`${latest[0].of.year}.`] : []),
  ].join(' ')
  const [{ year }, names] = [latest[0].of, shown.map(({ of }) => of.species)]
  const [count, summary] = [new Set(species.map(({ of }) => of.year)).size, surveySummary(words, entries)]
  return [
    paragraph(count > 1 ? words.t('survey.overYears', { count, summary }) : summary, 'lead'),
    totalsTable(words, caption, shown, entries[0].result.level),
    ...siteSpeciesTable(
      words,
      entries,
      year,
      names.filter(Boolean).slice(0, PAGE_ONE.columns),
      PAGE_ONE.sites - shown.length,
    ),
    ...trendBlocks(words, entries, year, names.slice(0, PAGE_ONE.trends)),
    ...siteFigure(words, entries, PAGE_ONE.sites),
    ...list([
      ...stocks.warnings.filter(({ key }) => key.startsWith('survey.unfished')).map(words.t.say),
      ...surveyNotes(words, entries),
    ]),
  ]
}

/** Each kind of finding once, with the samples that have it. */
function findingsTable({ t }: Words, entries: readonly Sampled[]): Block[] {
  const found = entries.flatMap(({ result }) =>
    result.verdict.findings
      .filter(({ wording }) => !isEmpty(result) || wording === 'empty-visit')
      .map((finding) => ({ finding, name: groupName(result) })),
  )
  const rows = [
    ...groupBy(
      found,
      ({ finding: { code, wording, grade } }) => `${GRADES.length - GRADES.indexOf(grade)} ${wording ?? code}`,
    ),
  ]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, alike]) => [
      gradeText(t, alike[0].finding.grade),
      alike.length > 1
        ? t('survey.forExample', { sample: alike[0].name, text: findingText(t, alike[0].finding) })
        : findingText(t, alike[0].finding),
      alike.length > MOST_NAMED
        ? t('survey.manySamples', { count: alike.length })
        : alike.map(({ name }) => name).join('; '),
    ])
  return rows.length > 0
    ? [table(t('report.findings'), [t('label.verdict'), t('report.findings'), t('survey.samples')], rows)]
    : []
}

export function surveyReport(context: FittedInput): Report {
  const { words, outcome, stocks, results, analysis, settings, provenance } = context
  const { t } = words
  const entries = samplesOf(results, stocks.shape)
  const title = settings.title || t('survey.title')
  const featured = results.length === 1 ? results[0] : results.find(({ key }) => key === settings.group)
  const part = (name: MessageKey, blocks: Block[]): Block[] =>
    blocks.length > 0 ? [heading(t(name), 1), ...blocks] : []
  const chosen = (section: Section, make: () => Block[]): Block[] =>
    settings.sections.includes(section) ? part(SURVEY_SECTIONS[section] ?? `section.${section}`, make()) : []
  const lengths = (): Block[] => [
    ...speciesLengths(words, stocks, analysis.recipe.classes)
      .slice(0, MOST_HISTOGRAMS)
      .map((one) => one.figure),
    ...sizeTable(words, stocks),
  ]
  const blocks: Block[] = [
    titleBlock(context, title, entries),
    ...(provenance.dataset.simulated ? [paragraph(t('data.simulated'), 'quiet')] : []),
    ...(featured && groupName(featured) ? [heading(groupName(featured))] : []),
    ...(featured ? sampleBlocks(words, featured) : overview(context, entries)),
    { kind: 'pageBreak' },
    ...part('section.context', prose(settings.context)),
    ...part('tab.sites', results.length > 1 ? [siteTable(words, entries)] : []),
    ...part('survey.totals', totalBlocks(words, entries)),
    ...chosen('seasons', () => yearBlocks(words, entries)),
    ...chosen('species', lengths),
    ...chosen('fit', () => probabilityBlocks(words, outcome.captureModels(), analysis.options.level)),
    ...chosen('methods', () =>
      featured ? methodBlocks(words, outcome.byMethod(stocks.groups[results.indexOf(featured)])) : [],
    ),
    ...part('section.uncertainty', [
      ...findingsTable(words, entries),
      ...exclusionBlocks(context),
      ...list([...choiceWarnings(stocks, analysis.recipe, analysis.options).map(t.say), t('survey.assumes')]),
    ]),
    ...part('section.comments', prose(settings.comments)),
    ...chosen('method', () => methodSection(context)),
    ...(settings.sections.includes('appendix') ? appendix(context) : []),
  ]
  return { ...finished(context, title, blocks), sheets: surveySheets(words, entries, stocks.shape) }
}
