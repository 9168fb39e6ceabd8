import type { Arguments } from '#shared/commands/commands'
import { indices } from '#shared/numerics/summaries'
import type { ColumnHead } from '#shared/table/table'
import { t } from '../app/state'

export const TEMPLATES = ['daily', 'species', 'passes'] as const

const number = (name: string): ColumnHead => ({ name, type: 'number', unit: '' })

/** An empty table, and the analysis that goes with it. */
export function emptyTable(template: (typeof TEMPLATES)[number]): Arguments<'table.new'> {
  const name = t(`template.${template}`)
  const date: ColumnHead = { name: t('type.date'), type: 'date', unit: '' }
  const [caught, effort, site] = [t('label.catch'), t('label.effort'), t('template.site')]
  if (template === 'passes') {
    const passes = indices(4).map((pass) => `${t('label.pass')} ${pass + 1}`)
    return {
      name,
      heads: [{ name: site, type: 'text', unit: '' }, ...passes.map(number)],
      recipe: { passes, by: [site], unit: 'fish' },
      method: 'carle-strub',
    }
  }
  const catches = template === 'daily' ? [caught] : [...'ABC'].map((letter) => `${t('label.species')} ${letter}`)
  const recipe = { period: date.name, effort, catch: [catches[0]], speciesColumns: template === 'daily' ? [] : catches }
  return { name, heads: [date, ...catches.map(number), number(effort)], recipe, method: 'leslie' }
}
