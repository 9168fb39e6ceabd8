import { estimatorOf } from '#shared/models/estimators/registry'
import type { Remedy } from '#shared/reading/finding'
import { say, t } from '../app/state'

/** What a remedy's button says. */
export function remedyText(remedy: Remedy): string {
  if (remedy.kind === 'recipe') return say(remedy.label)
  if (remedy.kind === 'method' && remedy.exit !== undefined) return t('remedy.exit', { period: remedy.exit })
  if (remedy.kind === 'method' && remedy.pulses?.length)
    return t('remedy.pulses', { periods: remedy.pulses, count: remedy.pulses.length })
  if (remedy.kind === 'method' && remedy.laterPasses) return t('remedy.laterPasses')
  if (remedy.kind === 'dropRows') return t('remedy.dropRows', { count: remedy.rows.length })
  if (remedy.kind === 'row') return t('remedy.row')
  return remedy.kind === 'method'
    ? t('remedy.method', { method: t(estimatorOf(remedy.method).name) })
    : t(`remedy.${remedy.kind}`, remedy)
}
