import { computed, type ComputedRef } from 'vue'
import type { SpeciesLengths } from '#shared/present/views/survey/lengths-view'
import { fold } from '#shared/table/table'
import { useAnalysis } from '../analysis/use-analysis'
import { language } from '../app/state'
import { useRequest, type Answer } from '../app/use-request'

export interface SizeClasses {
  lengths: Answer<SpeciesLengths[]>
  /** The species whose lengths suggest breaks, and that have none. */
  unsplit: ComputedRef<SpeciesLengths[]>
  setBreaks: (changes: readonly Pick<SpeciesLengths, 'species' | 'breaks'>[]) => void
  useSuggested: () => void
}

/** Each species' lengths, and the means to set its class breaks. */
export function useClasses(): SizeClasses {
  const { analysis, fit, update } = useAnalysis()
  const column = computed(() => fit.value?.shape?.lengthColumn ?? null)
  const lengths = useRequest('analysis.lengths', () =>
    column.value === null
      ? null
      : { analysis: { dataset: analysis.value.dataset, recipe: analysis.value.recipe }, language: language.value },
  )
  const unsplit = computed(() =>
    (lengths.value ?? []).filter(({ breaks, suggested }) => breaks.length === 0 && suggested.length > 0),
  )

  const setBreaks: SizeClasses['setBreaks'] = (changes) => {
    const { classes } = analysis.value.recipe
    if (column.value === null) return
    const before = classes?.column === column.value ? classes : { column: column.value, breaks: [], bySpecies: [] }
    const bySpecies = [
      ...before.bySpecies.filter(({ species }) => !changes.some((change) => fold(change.species) === fold(species))),
      ...changes.map(({ species, breaks }) => ({
        species,
        breaks: [...new Set(breaks.filter((limit) => limit > 0))].sort((a, b) => a - b),
      })),
    ]
    const none = before.breaks.length === 0 && bySpecies.every(({ breaks }) => breaks.length === 0)
    update('recipe', { classes: none ? null : { ...before, bySpecies } })
  }
  return {
    lengths,
    unsplit,
    setBreaks,
    useSuggested: () => setBreaks(unsplit.value.map(({ species, suggested }) => ({ species, breaks: suggested }))),
  }
}
