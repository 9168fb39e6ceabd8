import { computed, inject, provide, ref, type ComputedRef, type InjectionKey, type Ref } from 'vue'
import type { Fitted } from '#shared/api/commands/commands'
import { hasAnyRule } from '#shared/jobs/advice/area-settings'
import { changeFor } from '#shared/models/assessment/remedies'
import { OPTIONS } from '#shared/models/fitting/option-settings'
import type { Options } from '#shared/models/fitting/options'
import { findEdge, findPeriods } from '#shared/models/season/find-period'
import { windowOf } from '#shared/models/season/window'
import type { Block } from '#shared/present/blocks/blocks'
import { wordsFor, type Words } from '#shared/present/blocks/words'
import type { ViewName } from '#shared/present/views/analysis-views'
import { shownWeight, withAmountsIn } from '#shared/project/follow-unit'
import type { Analysis, ItemOf } from '#shared/project/items'
import type { Remedy } from '#shared/reading/finding'
import { withChange } from '#shared/reading/recipe/assign-role'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { computedHead } from '#shared/table/computed-columns'
import type { ColumnHead } from '#shared/table/table'
import type { Settings } from '#shared/words/setting'
import { openDialog } from '../app/dialogs'
import { change, itemsOf, language, project, saveItem, show, t, translate } from '../app/state'
import { useRequest, type Answer } from '../app/use-request'
import PromptDialog from '../controls/PromptDialog.vue'
import type { Surround } from '../controls/setting-choices'
import { wantedCell } from '../sheet/wanted-cell'

export type Tab =
  | 'estimate'
  | 'groups'
  | 'trust'
  | 'compare'
  | 'logbook'
  | 'map'
  | 'seasons'
  | 'advice'
  | 'sites'
  | 'sample'
  | 'lengths'
  | 'probability'
  | 'years'
  | 'setup'

/** One analysis, the group in hand and its fit, shared by all the tabs. */
export interface AnalysisContext {
  analysis: ComputedRef<Analysis>
  /** The table's columns, then the computed ones. */
  heads: ComputedRef<ColumnHead[]>
  group: Ref<string | null>
  tab: Ref<Tab>
  /** Stress sizes that a slider is passing through, which are shown but not saved. */
  sliding: Ref<Partial<Analysis['stress']>>
  fit: Answer<Fitted>
  words: ComputedRef<Words | null>
  /** What to say of a setting that holds for every group, where there are several. */
  scope: ComputedRef<string | undefined>
  /** The properties and handler that a list of fields needs to edit one part of the analysis. */
  fieldsOf: (part: keyof typeof DECLARED) => Fields
  window: ComputedRef<Pick<Options, 'from' | 'to'>>
  update: <Part extends Exclude<keyof Analysis, 'dataset'>>(part: Part, change: Partial<Analysis[Part]>) => void
  setWindow: (from: string | null, to: string | null) => void
  togglePeriod: (label: string) => Promise<void>
  applyRemedy: (remedy: Remedy) => unknown
  openGroup: (key: string) => void
}

const DECLARED = { recipe: RECIPE, options: OPTIONS }

interface Fields {
  settings: Settings
  values: Record<string, unknown>
  surround: Surround
  onSet: (change: object) => void
}

const KEY: InjectionKey<AnalysisContext> = Symbol('analysis')

/** A screen that offers no `remedies` is spared the refits that try them. */
export function provideAnalysis(given: () => ItemOf<'analysis'>, remedies = true): AnalysisContext {
  // A prop follows the store only at the next render, and two updates in a row must not lose the first.
  const item = (): ItemOf<'analysis'> => itemsOf('analysis').find(({ id }) => id === given().id) ?? given()
  const analysis = computed(() => item().body)
  const group = ref<string | null>(null)
  const tab = ref<Tab>('estimate')
  const fit = useRequest(
    'analysis.fit',
    () => ({
      analysis: {
        dataset: analysis.value.dataset,
        recipe: analysis.value.recipe,
        options: analysis.value.options,
        // Where no job was chosen, a quota's rules decide it.
        ...(analysis.value.recipe.job === 'auto' &&
          hasAnyRule(analysis.value.advice) && { advice: analysis.value.advice }),
      },
      group: group.value,
      remedies,
    }),
    { followsEdits: true },
  )
  const key = (): string => fit.value?.series.key ?? ''
  const isGrouped = (): boolean => (fit.value?.groups.length ?? 0) > 1
  const update: AnalysisContext['update'] = (part, change) => {
    const merged =
      part === 'recipe' ? withChange(analysis.value.recipe, change) : { ...analysis.value[part], ...change }
    const changed: Analysis = { ...analysis.value, [part]: merged }
    const [from, to] = [analysis.value, changed].map(({ recipe }) =>
      shownWeight(recipe, context.heads.value, fit.value?.units.stock),
    )
    return saveItem({ ...item(), body: withAmountsIn(changed, from, to) })
  }

  function setWindow(from: string | null, to: string | null): void {
    const others = analysis.value.options.windows.filter((window) => window.group !== key())
    update(
      'options',
      isGrouped() ? { windows: [...others, { group: key(), from, to }] } : { from, to, windows: others },
    )
  }

  async function togglePeriod(label: string): Promise<void> {
    const { exclusions } = analysis.value.options
    const periods = fit.value?.series.periods ?? []
    const others = exclusions.filter(
      (one) =>
        (one.group ?? key()) !== key() || !findPeriods(periods, one.period).some((at) => periods[at].label === label),
    )
    if (others.length < exclusions.length) return update('options', { exclusions: others })
    const question = {
      title: t('exclude.title', { period: label }),
      label: t('label.reason'),
      note: t('exclude.note'),
      confirm: t('exclude.confirm'),
    }
    const reason = await openDialog<string>(PromptDialog, question)
    if (reason)
      update('options', { exclusions: [...exclusions, { group: isGrouped() ? key() : null, period: label, reason }] })
  }

  function replaceCells({ column, from, to }: Extract<Remedy, { kind: 'replace' }>): Promise<void> {
    const at = context.heads.value.findIndex(({ name }) => name === column)
    return change('table.edit', { dataset: analysis.value.dataset, edit: { kind: 'replace', column: at, from, to } })
  }

  const context: AnalysisContext = {
    analysis,
    group,
    tab,
    fit,
    update,
    setWindow,
    togglePeriod,
    sliding: ref({}),
    scope: computed(() => (isGrouped() ? t('scope.allGroups') : undefined)),
    fieldsOf: (part) => ({
      settings: DECLARED[part],
      values: analysis.value[part],
      surround: {
        heads: context.heads.value,
        periods: fit.value?.series.periods.map(({ label }) => label),
        traits: fit.value?.traits,
        unit: context.words.value?.unit,
      },
      onSet: (change) => update(part, change),
    }),
    heads: computed(() => [
      ...(project.value?.tables[analysis.value.dataset]?.heads ?? []),
      ...analysis.value.recipe.computed.map(computedHead),
    ]),
    words: computed(() => fit.value && wordsFor(translate.value, fit.value)),
    // The window as it applies, which after a change of calendar is not as it was named.
    window: computed(() => {
      const { from, to } = windowOf(analysis.value.options, key())
      const periods = fit.value?.series.periods ?? []
      const label = (name: string | null, edge: 'from' | 'to'): string | null =>
        name === null ? null : (periods[findEdge(periods, name, edge) ?? -1]?.label ?? null)
      return { from: label(from, 'from'), to: label(to, 'to') }
    }),
    applyRemedy(remedy) {
      if (remedy.kind === 'window') return setWindow(remedy.from, remedy.to)
      if (remedy.kind === 'row') return ((wantedCell.value = remedy), show(analysis.value.dataset))
      if (remedy.kind === 'replace') return replaceCells(remedy)
      if (remedy.kind === 'dropRows') return change('table.edit', { dataset: analysis.value.dataset, edit: remedy })
      if (remedy.kind === 'exclude') return togglePeriod(remedy.period)
      if (remedy.kind === 'recipe') return update('recipe', remedy.change)
      return update('options', { ...changeFor(remedy, analysis.value.options, key()) })
    },
    openGroup: (chosen) => void ([group.value, tab.value] = [chosen, fit.value?.shape ? 'sample' : 'estimate']),
  }
  provide(KEY, context)
  return context
}

export const useAnalysis = (): AnalysisContext => inject(KEY) as AnalysisContext

/** One of the views that a worker makes, for the group in hand. `change` lays unsaved values over the analysis. */
export function useView(view: ViewName, change: () => Partial<Analysis> | null = () => ({})): Answer<Block[]> {
  const { analysis, group } = useAnalysis()
  return useRequest(
    'analysis.view',
    () =>
      change() && { analysis: { ...analysis.value, ...change() }, group: group.value, view, language: language.value },
    { followsEdits: view === 'atSea' },
  )
}
