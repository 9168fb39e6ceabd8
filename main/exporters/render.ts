import type { Message } from '#shared/messages/message'
import type { Report, ReportFormat } from '#shared/report-content/report'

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
