// Keeps what has been worked out from a series, so that no screen or section of a report fits it again.
import type { Series } from '../../reading/series/series'
import { estimatorOf } from '../estimators/registry'
import type { Options } from '../fitting/options'

interface Entry {
  value: unknown
  /** It rests on other groups too, so it lapses when any group changes. */
  shared: boolean
}

const shelves = new WeakMap<Series, Map<string, Entry>>()

/** A slider passes through many settings, of which only the latest are worth their memory. */
const MOST_KEPT = 80

/** Pass methods learn from the other samples of a survey, and a prior may come from earlier seasons. */
const readsOtherGroups = (series: Series, { method, priorSeasons }: Options): boolean =>
  priorSeasons || (series.survey !== undefined && estimatorOf(method).ofPasses === true)

/** The options as they bear on one group's fit, so that a change to another group's window does not refit it. */
function bearingOn(series: Series, options: Options): Options {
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
 * The answer to a `question` about a series, worked out at most once if the series is being kept. The question must hold
 * every setting that matters beyond the options, and the bootstrap and tags if they do. Callers must not change the answer.
 */
export function once<Value>(series: Series, options: Options, question: unknown, workOut: () => Value): Value {
  const shelf = shelves.get(series)
  if (!shelf) return workOut()
  const key = JSON.stringify([question, bearingOn(series, options)])
  const entry = shelf.get(key) ?? { value: workOut(), shared: readsOtherGroups(series, options) }
  shelf.delete(key)
  shelf.set(key, entry)
  for (const oldest of shelf.keys()) if (shelf.size > MOST_KEPT) shelf.delete(oldest)
  return entry.value as Value
}

const contentOf = (series: Series): string => JSON.stringify({ ...series, survey: undefined, past: undefined })

/** Starts to keep the work done on some groups. One that is the same as it was `before` an edit takes over its answers. */
export function keepWorkOn(groups: readonly Series[], before: readonly Series[] = []): void {
  const earlier = new Map(before.map((series) => [series.key, series]))
  for (const series of groups.filter((one) => !shelves.has(one))) {
    const old = earlier.get(series.key)
    const own = [...((old && shelves.get(old)) ?? [])].filter(([, { shared }]) => !shared)
    shelves.set(series, new Map(old && own.length > 0 && contentOf(old) === contentOf(series) ? own : []))
  }
}
