// Checks a caller's data and options once, at the entrance. Mistakes are thrown in English, as a programmer expects.
import type * as z from 'zod'
import { ESTIMATORS } from '../../models/estimators/registry'
import { optionsSchema, type Options } from '../../models/fitting/options'
import { numberedPeriod, type Series } from '../../reading/series/series'
import { LANGUAGES, type Language } from '../../words/message'
import type { Catches, FitOptions } from './fishdown'

function amountsOf(name: string, values: Catches['catch'] | undefined): (number | null)[] {
  if (typeof values !== 'object' || typeof values?.length !== 'number')
    throw new TypeError(`${name} must be a list of numbers`)
  return Array.from(values, (value, at) => {
    if (value === null || (typeof value === 'number' && value >= 0 && value <= 1e15)) return value
    throw new RangeError(`${name}[${at}] is ${String(value)}, and must be null or a number from 0 to 1e15`)
  })
}

export function checkedSeries(season: Catches): Series {
  const catches = amountsOf('catch', season?.catch)
  const efforts = season.effort === undefined ? catches.map(() => 1) : amountsOf('effort', season.effort)
  if (efforts.length !== catches.length)
    throw new RangeError(`catch has ${catches.length} values, and effort has ${efforts.length}`)
  if (catches.length < 2) throw new RangeError('catch must have at least 2 values')
  // As in a file, a catch beside an effort of zero is still removed, and has no catch rate.
  const periods = catches.map((caught, at) =>
    numberedPeriod(at + 1, caught, caught ? efforts[at] || null : efforts[at]),
  )
  return { key: '', group: {}, scale: 'number', periods, weighed: season.weighed }
}

/** Settings under a schema. One that is unknown is refused, since a misspelt name would silently leave the default. */
export function checkedSettings<Schema extends z.ZodObject>(schema: Schema, given: object): z.output<Schema> {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(schema.shape, name))
  if (unknown !== undefined) throw new TypeError(`There is no option called ${unknown}`)
  const { data, error } = schema.safeParse(given)
  if (error) throw new RangeError(`Option ${error.issues[0].path.join('.')}: ${error.issues[0].message}`)
  return data
}

export function checkedOptions(series: Series, { exclude = [], ...given }: FitOptions): Options {
  function label(period: unknown): string {
    if (series.periods.some((one) => one.label === String(period))) return String(period)
    throw new RangeError(`There is no period ${String(period)}. They run from 1 to ${series.periods.length}`)
  }
  const labels = (name: string, periods: unknown): string[] => {
    if (!Array.isArray(periods)) throw new TypeError(`Option ${name} must be a list of periods`)
    return periods.map(label)
  }
  const { from, to, pulses = [], exits = [] } = given
  const options = checkedSettings(optionsSchema, {
    ...given,
    from: from === undefined ? null : label(from),
    to: to === undefined ? null : label(to),
    pulses: labels('pulses', pulses),
    exits: labels('exits', exits),
    exclusions: labels('exclude', exclude).map((period) => ({ group: null, period })),
  })
  const methods = ESTIMATORS.filter(({ needs }) => !needs).map(({ id }) => id)
  if (!methods.includes(options.method)) throw new RangeError(`Option method must be one of ${methods.join(', ')}`)
  return options
}

export function checkedLanguage(lang: unknown = 'en'): Language {
  const language = LANGUAGES.find((one) => one === lang)
  if (!language) throw new RangeError(`Option lang must be one of ${LANGUAGES.join(', ')}`)
  return language
}
