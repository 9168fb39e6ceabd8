import { findPeriod } from '#shared/models/season/find-period'
import { useAnalysis } from '../analysis/use-analysis'

/** A click this many periods or fewer from a pulse moves it. */
const REACH = 2

/** A click on a period: it removes a pulse there, moves one that is near, or adds one. What the eye finds is still a guess. */
export function usePulseClick(): (label: string) => void {
  const { analysis, fit, update } = useAnalysis()
  return (label) => {
    const { pulses, guessedPulses } = analysis.value.options
    const periods = fit.value?.result.periods ?? []
    const clicked = findPeriod(periods, label)
    if (clicked <= 0) return
    const [near] = pulses
      .map((name) => ({ name, at: findPeriod(periods, name) }))
      .filter(({ at }) => at >= 0 && Math.abs(at - clicked) <= REACH)
      .sort((a, b) => Math.abs(a.at - clicked) - Math.abs(b.at - clicked))
    const changed = (names: string[]): string[] => [
      ...names.filter((name) => name !== near?.name),
      ...(near?.at === clicked ? [] : [label]),
    ]
    update('options', { pulses: changed(pulses), guessedPulses: changed(guessedPulses) })
  }
}
