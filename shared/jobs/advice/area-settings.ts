import { sumOf } from '../../maths/summaries'
import type { Recipe } from '../../reading/recipe/recipe'
import { areaKey, areasOf } from '../../reading/series/areas'
import { jobOf } from '../../reading/series/job'
import type { Series, Stocks } from '../../reading/series/series'
import { message, type Message } from '../../words/message'
import { ADVICE, areaAdviceSchema, type AdviceSettings, type AreaAdvice } from './settings'

export const ownSettings = ({ areas }: AdviceSettings, key: string): AreaAdvice =>
  areas.find((own) => own.key === key) ?? areaAdviceSchema.parse({ key })

/** The settings that hold for a group: its area's own, and the defaults for the rest. */
export function settingsOfArea(settings: AdviceSettings, series: Series): AdviceSettings {
  const own = settings.areas.find(({ key }) => key === areaKey(series))
  return own
    ? {
        ...settings,
        ...Object.fromEntries(Object.entries(own).filter(([name, value]) => name !== 'key' && value !== null)),
      }
    : settings
}

/** The list of areas, with one area's own values changed. An area with none left is dropped. */
export function withOwnSettings(settings: AdviceSettings, key: string, change: Partial<AreaAdvice>): AreaAdvice[] {
  const own = { ...ownSettings(settings, key), ...change }
  const empty = Object.entries(own).every(([name, value]) => name === 'key' || value === null)
  return [...settings.areas.filter((other) => other.key !== key), ...(empty ? [] : [own])]
}

export const hasReference = ({ targetRate, escapement }: AdviceSettings): boolean =>
  targetRate !== null || escapement !== null
export const hasRule = (settings: AdviceSettings): boolean => hasReference(settings) || settings.lastQuota !== null

export const hasAnyRule = (settings: AdviceSettings): boolean =>
  hasRule(settings) || settings.areas.some((own) => hasRule({ ...settings, ...own }))

/** Settings that are amounts, and so seldom the same for two areas. */
const AMOUNTS = ['lastQuota', 'escapement', 'area', 'contour'] as const

/** Warns of settings that probably do not do what was meant. */
export function settingWarnings({ groups }: Stocks, settings: AdviceSettings): Message[] {
  const areas = areasOf(groups).map((seasons) => seasons[seasons.length - 1])
  const shared = AMOUNTS.flatMap((name) => {
    if (typeof settings[name] !== 'number') return []
    const count = areas.filter((series) => ownSettings(settings, areaKey(series))[name] === null).length
    return count > 1
      ? [message('advice.sharedAmount', { option: { words: ADVICE[name].label }, value: settings[name], count })]
      : []
  })
  const missingAreas = settings.areas.filter(({ key }) => !areas.some((series) => areaKey(series) === key))
  const tinyThreshold = areas
    .map((series) => ({
      value: settingsOfArea(settings, series).escapement,
      caught: sumOf(series.periods, (period) => period.catch ?? 0),
    }))
    .find(({ value, caught }) => isTinyThreshold(value, caught))?.value
  return [
    ...shared,
    ...(settings.maxRise !== ADVICE.maxRise.schema.parse(undefined) &&
    areas.every((series) => settingsOfArea(settings, series).lastQuota === null)
      ? [message('advice.riseUnused')]
      : []),
    ...(missingAreas.length > 0 ? [message('advice.areasGone', { count: missingAreas.length })] : []),
    ...(typeof tinyThreshold === 'number' ? [message('advice.tinyThreshold', { value: tinyThreshold })] : []),
  ]
}

/** A threshold of next to nothing beside the catch was probably meant as a share, or in another unit. */
export const isTinyThreshold = (value: AdviceSettings['escapement'], caught: number): value is number =>
  typeof value === 'number' && value < 0.02 * caught

/** The stocks without their survey `shape` if the job is a fishery, so that they are not treated as a survey. */
export function stocksForJob(stocks: Stocks, recipe: Pick<Recipe, 'job'>, settings: AdviceSettings): Stocks {
  return stocks.shape && jobOf(recipe, stocks, hasAnyRule(settings)) !== 'survey'
    ? { ...stocks, shape: undefined }
    : stocks
}
