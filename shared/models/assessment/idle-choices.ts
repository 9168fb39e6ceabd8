// Finds options that have no effect: they name a period or group that the data lack, or the method ignores them.
import { RECIPE, type Recipe } from '../../reading/recipe/recipe'
import type { Series, Stocks } from '../../reading/series/series'
import { spanOf } from '../../table/calendar'
import { fold } from '../../table/table'
import { message, type Message } from '../../words/message'
import type { Setting } from '../../words/setting'
import { estimatorOf } from '../estimators/registry'
import { OPTIONS } from '../fitting/option-settings'
import { optionsSchema, type Options } from '../fitting/options'
import { findEdge, findPeriod, findPeriods } from '../season/find-period'
import { isSurveyed, prepareSeason } from './assess'
import { betterPooled, POOLED_METHOD } from './choose-method'

export interface IdleChoice {
  why: Message
  /** The change of options that removes the choice. */
  without: Partial<Options>
  /** The period that no group has, if the choice was meant for all groups. The command line refuses such a name. */
  unknown?: string
}

function lapsedWindows({ groups }: Stocks, options: Options): IdleChoice[] {
  const lacks = (among: Series[], name: string | null, edge: 'from' | 'to'): name is string =>
    name !== null && among.every(({ periods }) => findEdge(periods, name, edge) === null)
  const common = (['from', 'to'] as const).flatMap((edge): IdleChoice[] => {
    const name = options[edge]
    return lacks(groups, name, edge)
      ? [{ why: message('lapsed.edge', { period: name }), without: { [edge]: null }, unknown: name }]
      : []
  })
  const own = options.windows.flatMap((window): IdleChoice[] => {
    const among = groups.filter(({ key }) => key === window.group)
    const period = (['from', 'to'] as const)
      .map((edge) => (lacks(among, window[edge], edge) ? window[edge] : null))
      .find((name) => name !== null)
    if (typeof period !== 'string') return []
    return [
      {
        why: message(among.length > 0 ? 'lapsed.edge' : 'lapsed.windowGroup', { period }),
        without: { windows: options.windows.filter((other) => other !== window) },
      },
    ]
  })
  return [...common, ...own]
}

const lapsedExclusions = ({ groups }: Stocks, { exclusions }: Options): IdleChoice[] =>
  exclusions.flatMap((exclusion) => {
    const { group, period } = exclusion
    const among = groups.filter(({ key }) => group === null || key === group)
    if (among.some(({ periods }) => findPeriod(periods, period) >= 0)) return []
    return [
      {
        why: message(among.length > 0 ? 'lapsed.exclusion' : 'lapsed.exclusionGroup', { period }),
        without: { exclusions: exclusions.filter((other) => other !== exclusion) },
        unknown: group === null ? period : undefined,
      },
    ]
  })

function lapsedPulses({ groups }: Stocks, options: Options): IdleChoice[] {
  if (!estimatorOf(options.method).options.includes('pulses')) return []
  const whole = { ...options, from: null, to: null, windows: [] }
  return (['pulses', 'exits'] as const).flatMap((moves) =>
    options[moves]
      .filter((name) => groups.every((series) => findPeriod(prepareSeason(series, whole).season.periods, name) < 0))
      .map((period) => ({
        why: message(moves === 'pulses' ? 'lapsed.pulse' : 'lapsed.exit', { period }),
        without: { [moves]: options[moves].filter((other) => other !== period) },
        unknown: period,
      })),
  )
}

function lapsedPrior({ groups }: Stocks, options: Options): IdleChoice[] {
  const { prior, priorCv, priorShare, priorShareCv, method } = options
  const given =
    (prior ?? priorCv ?? priorShare ?? priorShareCv) !== null && estimatorOf(method).options.includes('prior')
  if (!given || groups.some((series) => isSurveyed(series, options))) return []
  const without = { prior: null, priorCv: null, priorShare: null, priorShareCv: null, priorGroup: null }
  return [{ why: message(prior === null ? 'lapsed.priorEmpty' : 'lapsed.prior'), without }]
}

/** The windows, exclusions, pulses and surveys that no longer apply to anything. */
export const lapsedChoices = (stocks: Stocks, options: Options): IdleChoice[] => [
  ...lapsedWindows(stocks, options),
  ...lapsedExclusions(stocks, options),
  ...lapsedPulses(stocks, options),
  ...lapsedPrior(stocks, options),
]

/** The options that are set, and that none of these methods reads. */
export function unusedOptions(options: Options, methods: readonly string[] = [options.method]): IdleChoice[] {
  const estimators = methods.map(estimatorOf)
  const usual = optionsSchema.parse({})
  return (Object.entries(OPTIONS) as [keyof Options, Setting][])
    .filter(
      ([name, { panel }]) =>
        (panel === 'method' || panel === 'prior') &&
        String(options[name]) !== String(usual[name]) &&
        !estimators.some((one) => one.options.includes(name)),
    )
    .map(([name, { label }]) => ({
      why: message('unused.option', {
        option: { words: label },
        methods: estimators.map((one) => message(one.name)),
        count: estimators.length,
      }),
      without: { [name]: usual[name] },
    }))
}

/** Warns of a dominant species that no method reads, and of recaptures without tags released or the reverse. */
function unusedColumns(
  { dominant, recaptures }: Recipe,
  options: Options,
  methods: readonly string[] = [options.method],
): Message[] {
  const estimators = methods.map(estimatorOf)
  const params = {
    option: { words: RECIPE.dominant.label },
    methods: estimators.map((one) => message(one.name)),
    count: estimators.length,
  }
  return [
    ...(dominant !== null && !estimators.some(({ needs }) => needs === 'dominant')
      ? [message('unused.option', params)]
      : []),
    ...((options.tagsReleased === null) !== (recaptures === null) ? [message('unused.tags')] : []),
  ]
}

/** Reports each exclusion whose date, week or month now matches periods with other labels, and names those periods. */
const movedExclusions = ({ groups }: Stocks, { exclusions }: Options): Message[] =>
  exclusions.flatMap(({ group, period }) => {
    if (!spanOf(period)) return []
    const labels = groups.flatMap(({ key, periods }) =>
      group === null || key === group ? findPeriods(periods, period).map((at) => periods[at].label) : [],
    )
    return labels.length === 0 || labels.some((label) => fold(label) === fold(period))
      ? []
      : [message('moved.exclusion', { period, now: [...new Set(labels)] })]
  })

function betterTermsWarning(stocks: Stocks, options: Options): Message[] {
  const better = options.method === POOLED_METHOD ? betterPooled(stocks, options) : null
  if (!better) return []
  const terms = [...better.pBy, ...(better.laterPasses ? [message('terms.later')] : [])]
  return [message('terms.better', { terms: terms.length > 0 ? terms : message('terms.none') })]
}

/** Every warning about the options of an analysis. */
export const choiceWarnings = (
  stocks: Stocks,
  recipe: Recipe,
  options: Options,
  methods?: readonly string[],
): Message[] => [
  ...[...lapsedChoices(stocks, options), ...unusedOptions(options, methods)].map(({ why }) => why),
  ...unusedColumns(recipe, options, methods),
  ...movedExclusions(stocks, options),
  ...betterTermsWarning(stocks, options),
]
