// Caches what has been computed from a series, so that no screen or section of a report fits it again.
import type { Series } from '../../reading/series/series'
import { estimatorOf } from '../estimators/registry'
import type { Options } from '../fitting/options'

interface Entry {
  value: unknown
  /** The value depends on other groups too, so it is not carried over an edit. */
  shared: boolean
}

const caches = new WeakMap<Series, Map<string, Entry>>()

/** The most entries cached for one series. A slider passes through many settings, and only the latest matter. */
const MOST_KEPT = 80

/** Pass methods learn from the other samples of a survey, and a prior may come from earlier seasons. */
const readsOtherGroups = (series: Series, { method, priorSeasons }: Options): boolean =>
  priorSeasons || (series.survey !== undefined && estimatorOf(method).ofPasses === true)

/** The options as they bear on one group's fit, so that a change to another group's window does not refit it. */
function relevantOptions(series: Series, options: Options): Options {
  const isOwn = ({ group }: { group: string | null }): boolean =>
    group === null || group === series.key || readsOtherGroups(series, options)
  const { windows, exclusions } = options
  return {
    ...options,
    bootstrap: 0,
    tagsReleased: null,
    windows: windows.filter(isOwn),
    exclusions: exclusions.filter(isOwn),
  }
}

/**
 * Returns the result of `compute`, cached if `startCaching` was called for this series. The cache key is `question` plus
 * the options, less the bootstrap and tag options. So `question` must hold those if they matter, and any other input
 * that does. Callers must not change the result.
 */
export function once<Value>(series: Series, options: Options, question: unknown, compute: () => Value): Value {
  const cache = caches.get(series)
  if (!cache) return compute()
  const key = JSON.stringify([question, relevantOptions(series, options)])
  const entry = cache.get(key) ?? { value: compute(), shared: readsOtherGroups(series, options) }
  cache.delete(key)
  cache.set(key, entry)
  for (const oldest of cache.keys()) if (cache.size > MOST_KEPT) cache.delete(oldest)
  return entry.value as Value
}

/** A lone sample that joins a survey is no longer the same, though its own rows are. */
const contentOf = (series: Series): string =>
  JSON.stringify({ ...series, survey: series.survey !== undefined, past: undefined })

/**
 * Turns on caching for these groups. A group that an edit left unchanged inherits the entries of its counterpart in
 * `before`, except those that depend on other groups.
 */
export function startCaching(groups: readonly Series[], before: readonly Series[] = []): void {
  const earlier = new Map(before.map((series) => [series.key, series]))
  for (const series of groups.filter((one) => !caches.has(one))) {
    const old = earlier.get(series.key)
    const own = [...((old && caches.get(old)) ?? [])].filter(([, { shared }]) => !shared)
    caches.set(series, new Map(old && own.length > 0 && contentOf(old) === contentOf(series) ? own : []))
  }
}
