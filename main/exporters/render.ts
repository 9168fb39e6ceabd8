import { sumOf } from '#shared/maths/summaries'
import type { Report, ReportFormat } from '#shared/present/report/report'
import type { Stocks } from '#shared/reading/series/series'
import { Refusal, type Message } from '#shared/words/message'

/** A document is laid out whole in memory, and these many rows already make hundreds of pages. */
const MOST_IN_DOCUMENT = { groups: 2000, periods: 20_000 }

/** Refuses, before any fitting, a report that is too long for its format. */
export function checkLength({ groups }: Stocks, format: ReportFormat): void {
  if (format !== 'pdf' && format !== 'docx') return
  const periods = sumOf(groups, (series) => series.periods.length)
  if (groups.length > MOST_IN_DOCUMENT.groups)
    throw new Refusal('export.tooManyGroups', { count: groups.length, most: MOST_IN_DOCUMENT.groups })
  if (periods > MOST_IN_DOCUMENT.periods)
    throw new Refusal('export.tooManyPeriods', { count: periods, most: MOST_IN_DOCUMENT.periods })
}

/** A report as a file. Each format's library is loaded only when it is asked for. */
export async function renderReport(
  report: Report,
  format: ReportFormat,
): Promise<{ bytes: Uint8Array; warnings: Message[] }> {
  switch (format) {
    case 'pdf':
      return (await import('./pdf')).renderPdf(report)
    case 'docx':
      return { bytes: await (await import('./word')).renderWord(report), warnings: [] }
    case 'xlsx':
      return { bytes: await (await import('./excel')).renderExcel(report), warnings: [] }
    case 'html':
      return { bytes: (await import('./html')).renderHtml(report), warnings: [] }
  }
}
