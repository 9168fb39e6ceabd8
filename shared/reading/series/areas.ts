// An area is a group less its year: the groups of one area are its seasons.
import { groupBy } from '../../maths/group-by'
import { SEASON_LABEL } from '../../table/lexicon'
import { wordsOf } from '../../table/table'
import { KEY_SEPARATOR } from '../recipe/group-rows'
import { holds } from '../recipe/roles'
import { groupName, hasBadData, type Series, type Stocks } from './series'

/** Whether a label names a season and nothing else, as "2021", "Season 2021" and "2021/22 season" do. */
export const isSeasonName = (label: string): boolean => SEASON_LABEL.test(wordsOf(label))

type Labelled = Pick<Series, 'group' | 'roles'>

/**
 * The grouping column that holds the year. Of "Year" and "Season", it is the one whose value is a year. Failing those it
 * is any whose value is a year, unless that is a station's number or the like.
 */
export function yearColumn(series: Labelled): string | undefined {
  const { group } = series
  const named = Object.keys(group).filter((name) => holds(series, name, 'season'))
  return (
    named.find((label) => /\d{4}/.test(group[label])) ??
    named[0] ??
    Object.keys(group).find((name) => isSeasonName(group[name]) && holds(series, name, 'unused', 'period', 'class'))
  )
}

export const seasonName = (series: Labelled): string => series.group[yearColumn(series) ?? ''] ?? ''

/** The first number in a season's name, such as 2023 for 2023/24. NaN if it has none. */
export const seasonNumber = (series: Labelled): number => Number(/\d+/.exec(seasonName(series))?.[0])

export function areaKey(series: Labelled & Pick<Series, 'key'>): string {
  const at = Object.keys(series.group).indexOf(yearColumn(series) ?? '')
  return series.key
    .split(KEY_SEPARATOR)
    .filter((_, index) => index !== at)
    .join(KEY_SEPARATOR)
}

export function areaName(series: Labelled & Pick<Series, 'labels'>): string {
  if (series.labels) return groupName(series)
  const year = yearColumn(series)
  return groupName({ group: Object.fromEntries(Object.entries(series.group).filter(([name]) => name !== year)) })
}

/** An area as a sentence names it: "Zone 15" for 15, and "Mill" for "Bed: Mill". Scripts know it by `areaName`. */
export function areaTitle(series: Labelled & Pick<Series, 'labels' | 'shortName'>): string {
  const entries = Object.entries(series.group).map(([column, value], at, all) => {
    if (series.shortName && at === all.length - 1) return [column, series.shortName]
    const numbered = /^\d/.test(value) && holds(series, column, 'place') && /^\p{L}{1,10}$/u.test(column)
    // A title such as "Bed: Mill" starts with what it names.
    const [, , name = value] = /^(\p{L}+)\s?: (.+)$/u.exec(value) ?? []
    return [column, numbered ? `${column} ${value}` : holds(series, column, 'place') ? name : value]
  })
  return areaName({ ...series, group: Object.fromEntries(entries) })
}

/** Made when it is first needed, since that takes as long as a small fit. */
let bySeason: Intl.Collator | undefined

/** Each area's seasons, oldest first. */
export const areasOf = (groups: readonly Series[]): Series[][] =>
  [...groupBy(groups, areaKey).values()].map((seasons) =>
    seasons.sort((a, b) =>
      (bySeason ??= new Intl.Collator('en', { numeric: true })).compare(seasonName(a), seasonName(b)),
    ),
  )

/** The seasons of this group's area, oldest first. Empty unless the groups are by year. */
export function seasonsOf({ groups }: Pick<Stocks, 'groups'>, series: Series): Series[] {
  if (yearColumn(series) === undefined) return []
  const key = areaKey(series)
  return areasOf(groups.filter((other) => areaKey(other) === key))[0] ?? []
}

/** The same area's season of the year before, if it was fished. */
export const seasonBefore = (seasons: readonly Series[], series: Series): Series | undefined =>
  seasons.find((other) => seasonNumber(other) === seasonNumber(series) - 1)

/** The name of the season after this one, or null unless seasons are named by their years. */
export function nextSeasonName(series: Labelled): string | null {
  const name = seasonName(series)
  if (!/^\d{4}([-/–](\d\d){1,2})?$/.test(name)) return null
  return name.replace(/\d+/g, (digits) =>
    String(Number(digits) + 1)
      .padStart(2, '0')
      .slice(-digits.length),
  )
}

/** A season learns from no more than this many earlier ones. */
const MOST_PAST = 12

/** Gives each season the earlier ones of its area, less any whose rows are not one season of one stock. */
export function withPastSeasons(groups: Series[]): Series[] {
  if (groups.length < 2 || groups[0].sample || yearColumn(groups[0]) === undefined) return groups
  const past = new Map(
    areasOf(groups).flatMap((seasons) =>
      seasons.map((one, at) => [one, seasons.slice(Math.max(0, at - MOST_PAST), at)]),
    ),
  )
  return groups.map((series) => ({ ...series, past: past.get(series)?.filter((one) => !hasBadData(one)) }))
}
