import { roleScore } from '#shared/guessing/header-roles'
import { monthNumber } from '#shared/table/parse-date'
import { fold } from '#shared/table/table'
import { splitSeason } from './period-headers'

/** The years in the names of sheets or tables, such as "Season 2021" or "North 2021", and what is left of them where that differs. Months stay as they are. */
export function namedParts(titles: string[], headers: string[]): { header: string; cells: string[] }[] {
  const years = titles.map((title) => splitSeason(title).season)
  const rests = titles.map((title) => splitSeason(title).rest)
  const kinds = new Set(rests.map(fold)).size
  if (years.includes('') || new Set(years).size < 2 || kinds === titles.length || rests.some(monthNumber)) return []
  return [
    ...(headers.some((name) => roleScore(name, 'year') > 0) ? [] : [{ header: 'Year', cells: years }]),
    ...(kinds > 1 && !rests.includes('') ? [{ header: 'Area', cells: rests }] : []),
  ]
}
