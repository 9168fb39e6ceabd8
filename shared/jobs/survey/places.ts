// Where and when each sample was taken, read from its labels.
import type { Result } from '../../models/fitting/result'
import { hasMark, holds } from '../../reading/recipe/roles'
import type { SurveyShape } from '../../reading/series/series'

export interface Place {
  /** The visit, by all its labels. */
  visit: string
  /** The same without its dates and ids. */
  site: string
  /** Empty unless a column names rivers that hold several sites. */
  river: string
  year: string
  /** Its size class or stage. */
  class: string
  /** Sorts the visits of one site. */
  when: string
}

const isDay = (value: unknown): boolean => typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)

/** The names of the labels that a survey's samples have, each once. */
export const labelNames = (results: readonly Result[]): string[] => [
  ...new Set(results.flatMap(({ sample, group }) => Object.keys(sample?.labels ?? group))),
]

export function placesOf(results: readonly Result[], shape: SurveyShape): Place[] {
  const { species, classes } = shape
  const traits = results.map(({ sample }) => sample?.traits ?? {})
  const columns = [...new Set(traits.flatMap(Object.keys))]
  const visitLabels = labelNames(results).filter((name) => name !== species && !classes.includes(name))
  const dates = columns.filter((name) => traits.some((own) => isDay(own[name])))
  const years = columns.filter(
    (name) => holds(shape, name, 'season') && traits.some((own) => /^\d{4}/.test(String(own[name]))),
  )
  const undatedLabels = visitLabels.filter((name) => !dates.includes(name) && !holds(shape, name, 'season'))
  const places = undatedLabels.filter((name) => holds(shape, name, 'place'))

  const textOf = (names: readonly string[], at: number): string =>
    names
      .map((name) => results[at].sample?.labels[name] ?? '')
      .filter(Boolean)
      .join(' · ')
  // One day's samples are not repeat visits, so any further label that separates them is part of the site's name.
  const distinctCount = (names: readonly string[]): number =>
    new Set(traits.map((own, at) => `${textOf(names, at)} ${String(own[dates[0]])} ${String(own[years[0]])}`)).size
  const visits = undatedLabels.filter((name) => holds(shape, name, 'visit', 'period', 'pass') && !places.includes(name))
  const baseCount = distinctCount([...places, ...visits])
  const splitsPlace = (name: string): boolean => distinctCount([...places, ...visits, name]) > baseCount
  const sites =
    places.length > 0 ? undatedLabels.filter((name) => places.includes(name) || splitsPlace(name)) : undatedLabels
  const siteCount = new Set(results.map((_, at) => textOf(sites, at))).size
  const river = columns.find(
    (name) =>
      hasMark(shape, name, 'river') &&
      traits.some((own) => typeof own[name] === 'string') &&
      !hasMark(shape, name, 'measure') &&
      new Set(traits.map((own) => own[name])).size < siteCount,
  )
  return traits.map((own, at) => ({
    visit: textOf(visitLabels, at),
    site: textOf(sites, at),
    class: textOf(classes, at),
    river: String(own[river ?? ''] ?? ''),
    year: years.length > 0 ? String(own[years[0]] ?? '') : String(own[dates[0]] ?? '').slice(0, 4),
    when: String(own[dates[0]] ?? ''),
  }))
}
