import { hasRule, ownSettings, settingsOfArea } from '../../jobs/advice/area-settings'
import { ADVICE, AREA_ADVICE, type AdviceSettings } from '../../jobs/advice/settings'
import { estimatorOf } from '../../models/estimators/registry'
import type { Account } from '../../models/fitting/account'
import { OPTIONS } from '../../models/fitting/option-settings'
import type { Options } from '../../models/fitting/options'
import { usableAccount } from '../../models/fitting/result'
import { windowPeriods } from '../../models/season/window'
import { describeEdit } from '../../project/describe-change'
import { describeRecipe } from '../../reading/recipe/describe-recipe'
import { areaKey, areasOf, areaTitle } from '../../reading/series/areas'
import { groupName, type Stocks } from '../../reading/series/series'
import { settingLines, valueText } from '../../words/describe-settings'
import type { Translator } from '../../words/translator'
import {
  heading,
  list,
  numeric,
  paragraph,
  table,
  withoutEmptyColumns,
  type Block,
  type TableBlock,
  type TableCell,
} from '../blocks/blocks'
import { periodTable } from '../views/fit-view'
import { findingText } from '../views/summary'
import { isPersonal } from './privacy'
import type { FittedInput } from './report'

const ACCOUNT_COLUMNS = [
  'account.arrivals',
  'account.deaths',
  'account.catchBefore',
  'account.catchInWindow',
  'account.catchAfter',
] as const

const accountCells = ({ arrivals, deaths, catchBefore, catchInWindow, catchAfter }: Account): TableCell[] =>
  [arrivals.estimate, deaths.estimate, catchBefore, catchInWindow, catchAfter].map((value) => numeric(value))

/** Every group's account at full precision. Columns are only ever added, at the end. */
export function resultsTable({ words, results }: FittedInput): TableBlock {
  const { t, withUnit, unit } = words
  const limitsOf = (key: 'label.startingStock' | 'label.remaining'): string[] => [
    withUnit(key),
    `${t('label.lower')} (${unit})`,
    `${t('label.upper')} (${unit})`,
  ]
  const hasExits = results.some(({ account }) => account.exits)
  const columns = [
    ...Object.keys(results[0].group),
    t('label.method'),
    ...limitsOf('label.startingStock'),
    t('label.se'),
    t('label.catchability'),
    t('label.r2'),
    withUnit('label.catch'),
    words.rateLabel,
    t('label.exploitation'),
    ...limitsOf('label.remaining'),
    t('label.verdict'),
    t('report.findings'),
    ...ACCOUNT_COLUMNS.map(withUnit),
    withUnit('label.fittedStock'),
    ...(hasExits ? [withUnit('account.exits')] : []),
  ]
  const rows = results.map((result) => [
    ...Object.values(result.group),
    t(estimatorOf(result.method).name),
    ...words.cells(result.account.opening),
    numeric(result.n0.se),
    numeric(result.q.estimate),
    numeric(result.r2, 'fixed'),
    numeric(result.account.caught, 'measured'),
    numeric(result.meanCpue),
    numeric(usableAccount(result).exploitation.estimate, 'percent'),
    ...words.cells(usableAccount(result).left),
    t(`grade.${result.verdict.grade}`),
    result.verdict.findings.map((finding) => findingText(t, finding)).join(' '),
    ...accountCells(usableAccount(result)),
    numeric(result.n0.estimate),
    ...(hasExits ? [numeric(usableAccount(result).exits?.estimate)] : []),
  ])
  return table(t('sheet.results'), columns, rows)
}

/** Every period of every group, those outside the window too. */
export function seriesTable({ words, results, stocks }: FittedInput): TableBlock {
  const { t } = words
  const columns = [
    ...Object.keys(results[0].group),
    words.periodLabel,
    words.withUnit('label.catch'),
    words.withEffort('label.effort'),
    words.rateLabel,
    words.withUnit('label.cumulativeCatch'),
    t('report.fitted'),
  ]
  const rows = stocks.groups.flatMap((series, index) => {
    const fitted = new Map(results[index].periods.map((period) => [period.label, period]))
    return series.periods.map(({ label, catch: caught, effort, cpue }) => [
      ...Object.values(series.group),
      label,
      numeric(caught, 'measured'),
      numeric(effort, 'measured'),
      numeric(cpue),
      numeric(fitted.get(label)?.cumulativeCatch, 'measured'),
      t(fitted.get(label)?.used ? 'answer.yes' : 'answer.no'),
    ])
  })
  return table(t('report.series'), columns, rows)
}

export function exclusionBlocks({ words, results }: FittedInput): Block[] {
  const { t } = words
  const rows = results.flatMap((result) =>
    result.periods.flatMap(({ label, exclusion }) =>
      exclusion === undefined ? [] : [[groupName(result), label, exclusion || t('report.noReason')]],
    ),
  )
  return [
    rows.length === 0
      ? paragraph(t('report.noExclusions'))
      : withoutEmptyColumns(
          table(t('report.exclusions'), [t('label.group'), words.periodLabel, t('label.reason')], rows),
        ),
  ]
}

/** The windows as they were applied, which may differ from how they were named. */
function windowLines(t: Translator, { groups }: Stocks, options: Options): string[][] {
  const spans = groups.map((series) => {
    const { before, periods, after } = windowPeriods(series, options)
    return before.length + after.length === 0 ? '' : `${periods[0]?.label ?? '…'} – ${periods.at(-1)?.label ?? '…'}`
  })
  const label = t.pick(OPTIONS.windows.label)
  if (new Set(spans).size === 1) return spans[0] ? [[label, spans[0]]] : []
  return groups.flatMap((series, at) => (spans[at] ? [[`${label} ${groupName(series)}`, spans[at]]] : []))
}

/** The rules of the advice: the defaults, then each area's own. */
function adviceLines(t: Translator, { groups }: Stocks, advice: AdviceSettings): string[][] {
  const areas = areasOf(groups).map(([series]) => series)
  const anyAreaHasRule = areas.some((series) => hasRule(settingsOfArea(advice, series)))
  const own = areas.flatMap((series) =>
    settingLines(t, AREA_ADVICE, ownSettings(advice, areaKey(series))).map(([label, value]) => [
      `${label}, ${areaTitle(series)}`,
      value,
    ]),
  )
  const hasNoEffect = (name: string): boolean =>
    (name === 'total' && areas.length < 2) || (['risk', 'maxRise', 'total'].includes(name) && !anyAreaHasRule)
  return [...settingLines(t, ADVICE, advice, (name) => (hasNoEffect(name) ? '' : undefined)), ...own]
}

function settingsTable({ words: { t }, analysis, stocks, provenance, settings }: FittedInput): Block {
  const { options, recipe } = analysis
  const estimator = estimatorOf(options.method)
  const { source } = provenance.dataset

  const rows = [
    ...(source
      ? [
          [t('report.file'), [source.file, source.sheet].filter(Boolean).join(', ')],
          ['SHA-256', source.sha256],
        ]
      : [[t('report.file'), t('report.typed')]]),
    ...describeRecipe(t, recipe, (column) => !settings.showNames && isPersonal(analysis, column)),
    [t.pick(OPTIONS.method.label), t(estimator.name)],
    ...windowLines(t, stocks, options),
    ...settingLines(t, OPTIONS, options, (name, setting) => {
      if (name === 'interval')
        return `${valueText(t, setting, options.interval)}, ${valueText(t, OPTIONS.level, options.level)}`
      if (options[name] === false && !estimator.options.includes(name)) return ''
      if (setting.panel !== 'method') return undefined
      return estimator.options.includes(name) ? valueText(t, setting, options[name]) || '–' : ''
    }),
    ...adviceLines(t, stocks, analysis.advice),
    [t('report.version'), `Fishdown ${provenance.version}`],
  ]
  return table(t('report.settings'), [t('report.setting'), t('report.value')], rows)
}

/** All that a reviewer needs to get the same numbers. */
export function appendix(context: FittedInput): Block[] {
  const { words, results, stocks, provenance, analysis, settings } = context
  const { t } = words
  const { dataset, edits } = provenance
  const hidden = (column: string): boolean => !settings.showNames && isPersonal(analysis, column)
  const editRows = edits.map(({ at, reason, change }) => [
    `${at.slice(0, 10)} ${at.slice(11, 16)} UTC`,
    describeEdit(t, change, hidden),
    reason,
  ])
  const whole = results.length === 1 && results[0].periods.length >= stocks.groups[0].periods.length
  // The importer quotes the titles and footnotes that it left out, and those may hold names.
  const notes = dataset.notes.map((note) =>
    settings.showNames ? note[t.language] : note[t.language].replace(/\s?\([“«].*[”»]\)/, ''),
  )
  return [
    heading(t('section.appendix'), 1),
    ...(dataset.credit ? [paragraph(dataset.credit[t.language])] : []),
    settingsTable(context),
    paragraph(t('report.command')),
    paragraph(provenance.command, 'code'),
    ...list([...notes, ...stocks.warnings.map(t.say)]),
    editRows.length === 0
      ? paragraph(t('report.noEdits'))
      : withoutEmptyColumns(
          table(t('report.edits'), [t('history.when'), t('history.what'), t('label.reason')], editRows),
        ),
    ...(words.survey && !stocks.hasEffort ? [] : [whole ? periodTable(words, results[0]) : seriesTable(context)]),
  ]
}
