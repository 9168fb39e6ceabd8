import { withOwnSettings } from '#shared/jobs/advice/area-settings'
import { AREA_ADVICE } from '#shared/jobs/advice/settings'
import type { Analysis } from '#shared/project/items'
import { areaKey, areaName, areasOf } from '#shared/reading/series/areas'
import type { Stocks } from '#shared/reading/series/series'
import { Refusal } from '#shared/words/message'
import { areaNamed, groupKeyNamed } from './checked-stocks'
import { badValue, type Given } from './parse-flags'
import type { Source } from './source'

/**
 * The analysis with its areas' own settings from the flags. A value given as AREA=X is that area's. With `--group`, a
 * plain value is the named group's area's, so that one area's quota never reaches another.
 */
export function withAreaFlags(given: Given, { analysis, saved }: Source, stocks: Stocks): Analysis {
  const advice = { ...analysis.advice }
  const groupKey = groupKeyNamed(stocks, given.cli.group)
  const named = stocks.groups.find(({ key }) => key === groupKey)
  if (named && areasOf(stocks.groups).length > 1) {
    const names = Object.keys(given.part('advice')).filter(
      (name) => name in AREA_ADVICE,
    ) as (keyof typeof AREA_ADVICE)[]
    advice.areas = withOwnSettings(
      advice,
      areaKey(named),
      Object.fromEntries(names.map((name) => [name, advice[name]])),
    )
    Object.assign(advice, Object.fromEntries(names.map((name) => [name, saved?.body.advice[name] ?? null])))
  }
  for (const { flag, area, text, value } of given.ofAreas) {
    const series = areaNamed(stocks, area)
    if (!series)
      throw new Refusal('usage.noArea', {
        flag: flag.name,
        area,
        names: areasOf(stocks.groups)
          .slice(0, 20)
          .map(([one]) => areaName(one) || '—'),
      })
    const name = flag.to.split('.')[1] as keyof typeof AREA_ADVICE
    const checked = AREA_ADVICE[name].schema.safeParse(value)
    if (!checked.success) throw badValue(flag, text, checked.error.issues[0])
    advice.areas = withOwnSettings(advice, areaKey(series), { [name]: checked.data })
  }
  return { ...analysis, advice }
}
