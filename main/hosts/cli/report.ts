import { readFileSync } from 'node:fs'
import { basename, extname, resolve } from 'node:path'
import { settingWarnings } from '#shared/jobs/advice/area-settings'
import { composeReport } from '#shared/present/report/compose'
import { isPersonal } from '#shared/present/report/privacy'
import { REPORT_FORMATS } from '#shared/present/report/report'
import { reportSchema } from '#shared/project/report-settings'
import { Refusal } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { checkLength, renderReport } from '../../exporters/render'
import { commandLine, reportInput } from '../../project-inputs/from-project'
import { writeWhole } from '../../store/disk'
import { onFile } from '../../store/file-trouble'
import { withAreaFlags } from './area-flags'
import { checkedStocks, groupKeyNamed } from './checked-stocks'
import { ANALYSIS_FLAGS, FILE_FLAGS } from './flags'
import { itemNamed, loadSource } from './load-source'
import type { Given } from './parse-flags'
import type { Source } from './source'
import { warn } from './terminal'

/** The `fit` command with those of the given flags that decide the numbers. Files go by their names alone. */
function repeatCommand({ cli, part }: Given, { path, saved, analysis }: Source, showNames: boolean): string {
  const valueAt = (to: string): unknown =>
    to
      .split('.')
      .slice(1)
      .reduce<unknown>((tree, key) => (tree as Record<string, unknown> | undefined)?.[key], part(to.split('.')[0]))
  const filter = (text: string): string =>
    showNames || !isPersonal(analysis, text.split(/[<>≤≥]?=|[<>≤≥](?!.*=)/)[0])
      ? text
      : text.replace(/(=|[<>≤≥](?!.*=)).*/s, '$1…')
  const flags: [string, unknown][] = [
    ['analysis', saved?.name ?? cli.analysis],
    ['method', analysis.options.method],
    ['auto', cli.auto || undefined],
    [
      'interval',
      !saved && valueAt('options.interval') === undefined && !cli.auto && analysis.options.interval === 'robust'
        ? 'robust'
        : undefined,
    ],
    ...[...FILE_FLAGS, ...ANALYSIS_FLAGS].map(({ name, to, orTo }): [string, unknown] => [
      name,
      valueAt(to) ?? (orTo && valueAt(orTo)),
    ]),
    [
      'area',
      String(analysis.recipe.area) === String(saved?.body.recipe.area ?? '')
        ? undefined
        : analysis.recipe.area.join(','),
    ],
    ...cli.roles.map((text): [string, unknown] => ['role', text]),
    ['classes', cli.classes],
    ...cli.speciesClasses.map((text): [string, unknown] => ['species-classes', text]),
    ['exclude', cli.exclude.join(',') || undefined],
    ...cli.compute.map((text): [string, unknown] => ['compute', text]),
    ...(['keep', 'drop'] as const).flatMap((kind) => cli[kind].map((text): [string, unknown] => [kind, filter(text)])),
    ...(
      [
        ['recipe', cli.recipe],
        ['reading', cli.reading],
        ['removals-file', cli.removalsFile],
        ['visits-file', cli.visitsFile],
        ['counts-file', cli.countsFile],
        ['mean-weight-file', cli.meanWeightFile],
      ] as const
    ).map(([name, file]): [string, unknown] => [name, file && basename(file)]),
  ]
  return commandLine([
    'fishdown',
    'fit',
    basename(path),
    ...flags.flatMap(([name, value]) =>
      value === undefined ? [] : value === true ? [`--${name}`] : [`--${name}`, String(value)],
    ),
  ])
}

export async function report(given: Given, t: Translator): Promise<string> {
  const { out, logo, language, group, methods } = given.cli
  const format = REPORT_FORMATS.find((ending) => `.${ending}` === extname(out ?? '').toLowerCase())
  if (out === undefined || !format)
    throw new Refusal('usage.needsValue', {
      flag: 'out',
      expected: REPORT_FORMATS.map((ending) => `FILE.${ending}`).join(' | '),
    })
  if (resolve(out) === resolve(given.words[0] ?? '')) throw new Refusal('usage.sameFile')
  const source = await loadSource(given, given.ofAreas.length + Object.keys(given.part('advice')).length > 0)
  const { project, saved } = source
  const { stocks, warnings } = checkedStocks(source, methods?.length ? methods : [source.analysis.options.method])
  checkLength(stocks, format)
  const analysis = withAreaFlags(given, source, stocks)
  const ownReports = project.items.filter((item) => item.kind === 'report' && item.body.analysis === saved?.id)
  const base =
    given.cli.report !== undefined
      ? itemNamed(project, 'report', given.cli.report).body
      : ownReports.length === 1
        ? ownReports[0].body
        : { analysis: '' }
  const settings = given.check('report', reportSchema, {
    ...base,
    ...(language && { language }),
    ...(group !== undefined && { group: groupKeyNamed(stocks, group) }),
    ...(logo !== undefined && { logo: `data:image/png;base64,${onFile(logo, () => readFileSync(logo, 'base64'))}` }),
  })
  const input = await reportInput(project, analysis, settings, repeatCommand(given, source, settings.showNames))
  const rendered = await renderReport(composeReport(input), format)
  writeWhole(out, rendered.bytes)
  warn(t, [...warnings, ...settingWarnings(stocks, analysis.advice), ...rendered.warnings])
  return `${t('cli.wrote', { file: out })}\n`
}
