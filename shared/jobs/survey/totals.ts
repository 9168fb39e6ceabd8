// Sums of a survey's samples, with limits.
import { groupBy } from '../../maths/group-by'
import { sumIntervals, type Interval, type Limits } from '../../maths/interval'
import { dot } from '../../maths/orthogonal'
import { largest, sumOf } from '../../maths/summaries'
import type { Result } from '../../models/fitting/result'
import { GRADES, type Grade } from '../../reading/finding'
import { summedExtent } from '../../reading/samples/visit-values'
import type { SurveyShape } from '../../reading/series/series'
import { fold } from '../../table/table'
import { isEmpty, mayBeUnfished, isUncounted, measuresOf, sampleMeasures, type Measures } from './measures'
import { placesOf, type Place } from './places'

export interface Sampled {
  result: Result
  place: Place
  measures: Measures
}

export const NO_SHAPE: SurveyShape = { roles: [], species: null, classes: [], lengthColumn: null, lengthUnit: null }

export const samplesOf = (results: readonly Result[], shape = NO_SHAPE): Sampled[] =>
  placesOf(results, shape).map((place, at) => ({ place, result: results[at], measures: sampleMeasures(results[at]) }))

export const visitOf = ({ result }: Sampled): string => result.sample?.visit ?? result.key
export const speciesOf = ({ result }: Sampled): string => result.sample?.species ?? ''

/** The share of a limit's squared distance that comes from errors of the sample's own. */
function ownShare({ n0, ownLimits }: Result, side: keyof Limits): number {
  const [own, all] = [ownLimits ?? n0, n0].map((limits) => ((limits[side] ?? 0) - (n0.estimate ?? 0)) ** 2)
  return all > 0 ? Math.min(1, own / all) : 1
}

/**
 * The squared distance from an estimate to one limit, as it enters a sum. A sum is less skewed than its parts, so a
 * short lower distance is replaced by the geometric mean of the two, with the upper capped at ten times the lower.
 */
function squaredDistance({ estimate, lower, upper }: Interval, side: keyof Limits): number {
  const [below, above] = [(estimate ?? 0) - lower, (upper ?? Infinity) - (estimate ?? 0)]
  return side === 'upper' ? above ** 2 : below * Math.max(below, Math.min(above, 10 * below))
}

/**
 * Sums one measure over samples, with limits. Null if a sample lacks the measure. Independent errors add in quadrature.
 * Errors that samples share add linearly: within a visit, whose passes were the same, or over all the samples of the
 * pooled model. If a part has no estimate, only the lower limits are summed.
 */
function sumOver(entries: readonly Sampled[], amountOf: (entry: Sampled) => Interval | null): Interval | null {
  const parts = entries.flatMap((entry) => {
    const amount = amountOf(entry)
    return amount ? [{ entry, amount }] : []
  })
  if (parts.length < entries.length) return null
  const simpleSum = sumIntervals(parts.map(({ amount }) => amount))
  const { estimate } = simpleSum
  if (estimate === null) return { ...simpleSum, upper: null }
  const sharing = [...groupBy(parts, ({ entry }) => (entry.result.pooled ? '' : visitOf(entry))).values()]
  function distanceTo(side: keyof Limits): number {
    const squared = ({ amount }: (typeof parts)[number]): number => squaredDistance(amount, side)
    const own = sumOf(parts, (part) => squared(part) * ownShare(part.entry.result, side))
    const shared = sharing.map((alike) =>
      sumOf(alike, (part) => Math.sqrt(squared(part) * (1 - ownShare(part.entry.result, side)))),
    )
    return Math.sqrt(own + dot(shared, shared))
  }
  return {
    estimate,
    lower: Math.max(simpleSum.lower, estimate - distanceTo('lower')),
    upper: simpleSum.upper === null ? null : estimate + distanceTo('upper'),
  }
}

export interface Total extends Measures {
  /** What it is the total of. An empty field is no restriction: an empty `species` means all species. */
  of: { year: string; river: string; visit: string; species: string; class: string }
  visits: number
  caught: number
  /** The worst grade among its samples with a catch. It is marginal at best if a visit may not have been fished. */
  grade: Grade
}

/** The total of some samples, over the water of all the visits in `scope`, whether or not those caught any. */
export function totalOf(given: readonly Sampled[], scope: readonly Sampled[], of: Partial<Total['of']>): Total {
  // A visit with no counts, or that may not have been fished, could hold any species, so it enters every total.
  const unknownSamples = [...groupBy(scope, visitOf).values()]
    .filter((own) => own.every(({ result }) => isUncounted(result) || mayBeUnfished(result)))
    .flat()
  const entries = [...new Set([...given, ...unknownSamples])]
  const visits = [...groupBy(scope, visitOf).values()].map(([{ result }]) => ({
    area: result.sample?.area ?? null,
    reach: result.sample?.reach ?? null,
  }))
  const number = sumOver(entries, ({ measures }) => measures.number) ?? { estimate: null, lower: 0, upper: null }
  const grades = entries.flatMap(({ result }) =>
    mayBeUnfished(result) ? GRADES.indexOf('marginal') : isEmpty(result) ? [] : GRADES.indexOf(result.verdict.grade),
  )
  const weighed = scope.some(({ result }) => result.sample?.weight)
  return {
    ...measuresOf(number, summedExtent(visits), weighed ? sumOver(entries, ({ measures }) => measures.weight) : null),
    of: { year: '', river: '', visit: '', species: '', class: '', ...of },
    visits: visits.length,
    caught: sumOf(entries, ({ result }) => result.account.caught),
    grade: GRADES[Math.max(0, largest(grades))],
  }
}

/** Each site's last visit of each year. The same animals must not be counted twice. */
export function lastVisits(entries: readonly Sampled[]): Sampled[] {
  return [...groupBy(entries, ({ place }) => `${place.year}\n${place.site}`).values()].flatMap((own) => {
    const last = own.reduce((latest, entry) => (entry.place.when >= latest.place.when ? entry : latest))
    // Visits whose labels are all the same are taken to be different places, so all of them are kept.
    return own.filter((entry) => visitOf(entry) === visitOf(last) || entry.place.visit === last.place.visit)
  })
}

/** A total for each class and species, then one for all species unless that would repeat the only species' total. */
function bySpecies(scope: readonly Sampled[], of: Partial<Total['of']>): Total[] {
  const species = [...groupBy(scope.filter(speciesOf), (entry) => fold(speciesOf(entry))).values()]
  // A visit's classes are its samples, and need no totals.
  const classesIn = (own: readonly Sampled[]): Total[] =>
    of.visit !== undefined
      ? []
      : [
          ...groupBy(
            own.filter(({ place }) => place.class),
            ({ place }) => fold(place.class),
          ).values(),
        ].map((alike) => totalOf(alike, scope, { ...of, species: speciesOf(alike[0]), class: alike[0].place.class }))
  const totals =
    species.length === 0
      ? classesIn(scope)
      : species.flatMap((own) => [...classesIn(own), totalOf(own, scope, { ...of, species: speciesOf(own[0]) })])
  const unnamed = scope.some((entry) => !speciesOf(entry) && !isEmpty(entry.result))
  return species.length === 1 && !unnamed ? totals : [...totals, totalOf(scope, scope, of)]
}

export interface Totals {
  /** Over all sites, for each year. */
  species: Total[]
  visits: Total[]
  rivers: Total[]
}

export function totalsOf(entries: readonly Sampled[]): Totals {
  const years = [...groupBy(lastVisits(entries), ({ place }) => place.year)].sort(([a], [b]) => b.localeCompare(a))
  return {
    species: years.flatMap(([year, own]) => bySpecies(own, { year })),
    visits: [...groupBy(entries, visitOf).values()].flatMap((own) => bySpecies(own, { visit: own[0].place.visit })),
    rivers: years.flatMap(([year, own]) =>
      [
        ...groupBy(
          own.filter(({ place }) => place.river),
          ({ place }) => fold(place.river),
        ).values(),
      ].flatMap((alike) => bySpecies(alike, { year, river: alike[0].place.river })),
    ),
  }
}
