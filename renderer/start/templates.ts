import type { Arguments } from '#shared/api/commands/commands'
import { indices } from '#shared/maths/summaries'
import { ROWS } from '#shared/reading/recipe/recipe'
import type { ColumnHead } from '#shared/table/table'
import { t } from '../app/state'

export const TEMPLATES = ['daily', 'species', 'passes', 'fish'] as const

const number = (name: string): ColumnHead => ({ name, type: 'number', unit: '' })

/** An empty table, and the analysis that goes with it. */
export function emptyTable(template: (typeof TEMPLATES)[number]): Arguments<'table.new'> {
  const name = t(`template.${template}`)
  const date: ColumnHead = { name: t('type.date'), type: 'date', unit: '' }
  const [caught, effort, site] = [t('label.catch'), t('label.effort'), t('template.site')]
  if (template === 'fish') {
    const [period, species, length, fishWeight] = [
      t('label.pass'),
      t('label.species'),
      t('survey.length', { unit: 'mm' }),
      t('template.weight'),
    ]
    const area = [t('survey.reach'), t('template.width')]
    const text = (label: string): ColumnHead => ({ name: label, type: 'text', unit: '' })
    return {
      name,
      heads: [text(site), number(period), text(species), ...[length, fishWeight, ...area].map(number)],
      recipe: {
        catch: [ROWS],
        period,
        asPasses: true,
        by: [site, species],
        species,
        length,
        fishWeight,
        area,
        unit: 'fish',
        filters: [{ column: species, values: ['No fish', 'Aucun poisson'], keep: false }],
      },
      method: 'carle-strub',
    }
  }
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
