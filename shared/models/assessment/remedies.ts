// Refits with each remedy that a finding suggests, so that those which do not help are not offered.
import type { Finding, FindingCode, Remedy, Verdict } from '../../reading/finding'
import type { Options } from '../fitting/options'

/** The change that a remedy makes to one group's options. Null if it needs the user's reason or alters the recipe. */
export function changeFor(remedy: Remedy, options: Options, group: string): Partial<Options> | null {
  switch (remedy.kind) {
    case 'method': {
      const { method, pulses = [], laterPasses = options.laterPasses } = remedy
      const exits = remedy.exit === undefined ? [] : [remedy.exit]
      return {
        method,
        laterPasses,
        pulses: [...new Set([...options.pulses, ...pulses])],
        exits: [...options.exits, ...exits],
        guessedPulses: [...new Set([...options.guessedPulses, ...pulses, ...exits])],
      }
    }
    case 'window':
      return {
        windows: [...options.windows.filter((one) => one.group !== group), { group, from: remedy.from, to: remedy.to }],
      }

    case 'confirm-pulses':
      return { guessedPulses: [], rivalPulses: [] }
    case 'robust':
      return { interval: 'robust' }
    default:
      return null
  }
}

/** The verdict after a change of options, and the pulses that the method would then suggest. */
export interface Trials {
  verdict: (change: Partial<Options>) => Verdict
  pulses: (change: Partial<Options>) => string[] | undefined
}

/** These findings count as one fault: the plot is not the straight line that the model predicts. */
const SHAPE_FAULTS: FindingCode[] = ['curvature', 'change-point', 'missed-pulse', 'missed-exit']

/** Remedies offered without a trial. Wider limits and the user's own knowledge are right whatever the new grade. */
const OFFERED_WITHOUT_TRIAL: Remedy['kind'][] = ['robust', 'confirm-pulses']

const sameFault = (a: FindingCode, b: FindingCode): boolean =>
  a === b || (SHAPE_FAULTS.includes(a) && SHAPE_FAULTS.includes(b))

/**
 * Returns the verdict with only the remedies that remove their fault and leave a usable estimate. A model with arrivals
 * is offered only with the pulses that it needs, since without them it is the same line under another name. If `trials`
 * is false, every remedy that needs a trial is dropped.
 */
export function withTriedRemedies(verdict: Verdict, options: Options, group: string, trials: Trials | false): Verdict {
  const tried = new Map<string, { remedy: Remedy; after: Verdict } | null>()
  function trial(given: Remedy, change: Partial<Options>): { remedy: Remedy; after: Verdict } | null {
    if (!trials) return null
    const pulses = given.kind === 'method' && !given.pulses ? trials.pulses(change) : undefined
    if (pulses?.length === 0 && options.pulses.length === 0) return null
    const remedy = pulses?.length ? { ...given, pulses } : given
    return { remedy, after: trials.verdict({ ...changeFor(remedy, options, group) }) }
  }
  function ifHelpful(given: Remedy, { code }: Finding): Remedy[] {
    const change = changeFor(given, options, group)
    if (!change || OFFERED_WITHOUT_TRIAL.includes(given.kind) || code === 'pulse-outside') return [given]
    const key = JSON.stringify(given)
    if (!tried.has(key)) tried.set(key, trial(given, change))
    const outcome = tried.get(key)
    if (!outcome) return []
    const faultRemains = ({ code: other, grade }: Finding): boolean =>
      grade === 'unacceptable' || (grade !== 'acceptable' && sameFault(code, other))
    return outcome.after.findings.some(faultRemains) ? [] : [outcome.remedy]
  }
  const findings = verdict.findings.map((finding) =>
    finding.remedies
      ? { ...finding, remedies: finding.remedies.flatMap((remedy) => ifHelpful(remedy, finding)) }
      : finding,
  )
  return { ...verdict, findings }
}
