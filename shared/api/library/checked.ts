// Checks a caller's data and options once, at the entrance. Mistakes are thrown in English, as a programmer expects.
import type * as z from 'zod'
import { estimatorOf, ESTIMATORS } from '../../models/estimators/registry'
import { optionsSchema, type Options } from '../../models/fitting/options'
import { numberedPeriod, type Series } from '../../reading/series/series'
import { LANGUAGES, type Language } from '../../words/message'
import type { Catches, FitOptions } from './fishdown'

function amountsOf(name: string, values: Catches['catch'] | undefined): (number | null)[] {
  if (typeof values !== 'object' || typeof values?.length !== 'number')
    throw new TypeError(`${name} must be a list of numbers`)
  return Array.from(values, (value, at) => {
    if (value === null || (typeof value === 'number' && value >= 0 && value <= 1e15)) return value
    throw new RangeError(
      `${name}[${at}] is ${typeof value === 'string' ? `the text "${value}"` : String(value)}, and must be null or a number from 0 to 1e15`,
    )
  })
}

/** Refuses what is not an object, and one with a name that is not `known`, since a misspelt name would leave the default. */
function checkNames(what: string, given: unknown, known: readonly string[]): void {
  if (typeof given !== 'object' || given === null) throw new TypeError(`Each ${what} must be named, in an object`)
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown !== undefined) throw new TypeError(`There is no ${what} called ${unknown}`)
}

export function checkedSeries(season: Catches): Series {
  const catches = amountsOf('catch', season?.catch)
  // A simulated season also carries its truth.
  if (!('simulated' in season)) checkNames('field', season, ['catch', 'effort', 'weighed'])
  if (!['boolean', 'undefined'].includes(typeof season.weighed)) throw new TypeError('weighed must be true or false')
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

export function checkedSettings<Schema extends z.ZodObject>(schema: Schema, given: object): z.output<Schema> {
  checkNames('option', given, Object.keys(schema.shape))
  const { data, error } = schema.safeParse(given)
  if (error) throw new RangeError(`Option ${error.issues[0].path.join('.')}: ${error.issues[0].message}`)
  return data
}

const FIT_OPTIONS = [
  ...['method', 'cumulative', 'level', 'interval', 'from', 'to', 'exclude', 'bootstrap', 'seed', 'otisK', 'errors'],
  ...['mortality', 'mortalityRange', 'pulses', 'exits', 'exponents', 'prior', 'priorCv', 'priorShare', 'priorShareCv'],
]

/** A result has no place for warnings, so an option that its method would ignore is refused. */
function checkAllUsed(options: Options): void {
  const usual = optionsSchema.parse({})
  const own = estimatorOf(options.method).options
  const idle = ESTIMATORS.flatMap((other) => other.options).find(
    (name) => !own.includes(name) && String(options[name]) !== String(usual[name]),
  )
  if (idle) throw new RangeError(`Option ${idle} is not used by the method ${options.method}`)
}

export function checkedOptions(series: Series, chosen: FitOptions): Options {
  checkNames('option', chosen, FIT_OPTIONS)
  const { exclude = [], ...given } = chosen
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
  if (Number(from) > Number(to)) throw new RangeError(`Option from is ${from}, which is after to`)
  checkAllUsed(options)
  return options
}

export function checkedLanguage(lang: unknown = 'en'): Language {
  const language = LANGUAGES.find((one) => one === lang)
  if (!language) throw new RangeError(`Option lang must be one of ${LANGUAGES.join(', ')}`)
  return language
}
