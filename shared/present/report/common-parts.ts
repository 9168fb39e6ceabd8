// What the report of a fishery and that of a survey both have.
import { estimatorOf } from '../../models/estimators/registry'
import { heading, list, paragraph, type Block } from '../blocks/blocks'
import { resultsTable, seriesTable } from './appendix'
import type { FittedInput, Report } from './report'

export function methodSection({ words: { t, survey }, analysis, results }: FittedInput): Block[] {
  const { description, references, ofPasses } = estimatorOf(analysis.options.method)
  const { interval, level } = results[0]
  const limits =
    interval === 'wald'
      ? [t('report.waldLimits', { level })]
      : [t('report.limits', { level }), t(ofPasses ? `report.passLimits.${interval}` : `report.limits.${interval}`)]
  return [
    paragraph(t(description)),
    paragraph(limits.join(' ')),
    paragraph(t(survey ? 'report.surveyMethod' : 'report.verdictMethod')),
    heading(t('report.references')),
    ...list([...t(references).split('\n'), ...(survey ? [] : t('references.common').split('\n'))].sort()),
  ]
}

export const prose = (text: string): Block[] =>
  text
    .split(/\n+/)
    .filter((line) => line.trim())
    .map((line) => paragraph(line))

/** Makes a report of its blocks: numbers the figures and tables, and adds the footer and the workbook's two tables. */
export function finished(context: FittedInput, title: string, blocks: Block[]): Report {
  const {
    words: { t },
    settings,
    provenance,
  } = context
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
