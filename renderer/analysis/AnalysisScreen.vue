<script setup lang="ts">
import { computed, nextTick, ref, watch, watchEffect } from 'vue'
import { hasRule } from '#shared/jobs/advice/area-settings'
import type { ItemOf } from '#shared/project/items'
import type { Finding, Remedy } from '#shared/reading/finding'
import { periodsArePasses } from '#shared/reading/recipe/recipe-columns'
import { jobOf } from '#shared/reading/series/job'
import AdviceOptions from '../advice/AdviceOptions.vue'
import { change, itemsOf, language, show, t } from '../app/state'
import AnswerStatus from '../controls/AnswerStatus.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import MapOptions from '../map/MapOptions.vue'
import MapTab from '../map/MapTab.vue'
import SetupTab from '../setup/SetupTab.vue'
import ExportButtons from '../survey/ExportButtons.vue'
import LengthsTab from '../survey/LengthsTab.vue'
import SitesTab from '../survey/SitesTab.vue'
import StressOptions from '../trust/StressOptions.vue'
import TrustTab from '../trust/TrustTab.vue'
import DoubtList from './DoubtList.vue'
import EstimateTab from './EstimateTab.vue'
import FitOptions from './FitOptions.vue'
import LogbookTab from './LogbookTab.vue'
import ReadingBar from './ReadingBar.vue'
import { provideAnalysis, type Tab } from './use-analysis'
import ViewTab from './ViewTab.vue'

const props = defineProps<{ item: ItemOf<'analysis'> }>()
const { analysis, fit, group, tab, heads, update, openGroup, applyRemedy } = provideAnalysis(() => props.item)

const groups = computed(() => fit.value?.groups ?? [])
/** The job is remembered while the data cannot be read, so that the settings that would mend them stay in view. */
const isSurvey = ref(
  jobOf(analysis.value.recipe, {
    arePasses: periodsArePasses(analysis.value.recipe),
    units: { stock: 'unknown', effort: '' },
  }) === 'survey',
)
watch(
  () => fit.value,
  (fitted) => fitted && (isSurvey.value = fitted.shape !== undefined),
)
/** Only the tabs that these data can fill. While the data cannot be read, the last ones stay. */
const tabs = ref<Tab[]>(isSurvey.value ? ['sites', 'setup'] : ['estimate', 'advice', 'setup'])
// A fishery of several areas or years opens on its advice, once it has a rule.
if (!isSurvey.value && analysis.value.recipe.by.length > 0 && hasRule(analysis.value.advice)) tab.value = 'advice'
watchEffect(() => {
  if (!fit.value) return
  const { shape, series, seasons } = fit.value
  const { recipe } = analysis.value
  const several = groups.value.length > 1
  const wanted: Partial<Record<Tab, unknown>> = shape
    ? { sites: several, sample: true, lengths: shape.lengthColumn, probability: several, years: several, compare: true }
    : {
        estimate: true,
        groups: several,
        trust: true,
        compare: true,
        logbook: series.fleet || recipe.effortColumns.length > 0,
        map: recipe.position,
        seasons: seasons > 1,
        advice: true,
      }
  tabs.value = [...(Object.keys(wanted) as Tab[]).filter((name) => wanted[name]), 'setup']
})

watch(tabs, (shown) => shown.includes(tab.value) || (tab.value = shown[0]), { immediate: true })
const dataset = computed(() => itemsOf('dataset').find(({ id }) => id === analysis.value.dataset))
const FITTING: Tab[] = ['estimate', 'groups', 'sites', 'sample', 'probability']
const hasOptions = computed(() => [...FITTING, 'trust', 'map', 'advice', 'seasons'].includes(tab.value))
/** A misspelt name that bears on another group would go unseen behind this one's verdict. */
const misspeltElsewhere = computed(() => {
  const misspelt = ({ remedies = [] }: Finding): boolean => remedies.some(({ kind }) => kind === 'replace')
  return fit.value?.result.verdict.findings.some(misspelt) ? [] : (fit.value?.doubts.filter(misspelt) ?? [])
})
const hasWindow = (key: string): boolean => analysis.value.options.windows.some((window) => window.group === key)

/** The cell that stops the analysis, if it is in this table. */
const badCell = computed((): Remedy | null => {
  const { row, column } = fit.error?.params ?? {}
  const head = heads.value.find(({ name }) => name === column)
  return fit.error?.key === 'input.badCell' && typeof row === 'number' && head
    ? { kind: 'row', row, column: head.name }
    : null
})

async function stepTab(way: number, event: KeyboardEvent): Promise<void> {
  const list = event.currentTarget as HTMLElement
  tab.value = tabs.value.at((tabs.value.indexOf(tab.value) + way) % tabs.value.length) ?? 'estimate'
  await nextTick()
  list.querySelector<HTMLElement>('[aria-selected=true]')?.focus()
}

function openReport(): unknown {
  const report = itemsOf('report').find(({ body }) => body.analysis === props.item.id)
  return report
    ? show(report.id)
    : change('item.add', { kind: 'report', name: props.item.name, from: props.item.id, language: language.value })
}
</script>

<template>
  <ScreenLayout
    :title="
      analysis.recipe.speciesColumns.length > 0 ? `${item.name} — ${analysis.recipe.catch.join(' + ')}` : item.name
    "
  >
    <template #actions>
      <span v-if="dataset?.body.simulated" class="notice marginal badge">{{ t('analysis.simulated') }}</span>
      <select
        v-if="groups.length > 1 && tab !== 'groups' && (!isSurvey || ['sample', 'compare', 'setup'].includes(tab))"
        class="group"
        :aria-label="t('label.group')"
        :value="fit.value?.series.key"
        @change="group = ($event.target as HTMLSelectElement).value"
      >
        <option v-for="{ key, name } in groups" :key="key" :value="key">
          {{ hasWindow(key) ? t('scope.hasWindow', { name }) : name }}
        </option>
      </select>
      <ExportButtons v-if="isSurvey && fit.value" :name="item.name" />
      <button @click="show(analysis.dataset)">{{ t('analysis.data') }}</button>
      <button class="primary" @click="openReport">{{ t('analysis.report') }}</button>
    </template>
    <template #tabs>
      <div role="tablist" @keydown.right="stepTab(1, $event)" @keydown.left="stepTab(-1, $event)">
        <button
          v-for="name in tabs"
          :key="name"
          class="flat"
          role="tab"
          :aria-selected="tab === name"
          :tabindex="tab === name ? 0 : -1"
          @click="tab = name"
        >
          {{ t(`tab.${name}`) }}
        </button>
      </div>
    </template>

    <AnswerStatus :answer="fit" />
    <p v-if="fit.error && tab !== 'setup'" class="row">
      <button v-if="badCell" class="primary" @click="applyRemedy(badCell)">{{ t('remedy.row') }}</button>
      <button @click="tab = 'setup'">{{ t('setup.open') }}</button>
    </p>
    <ReadingBar
      v-if="fit.value?.reading && ['estimate', 'sample', 'sites'].includes(tab)"
      :reading="fit.value.reading"
      :recipe="analysis.recipe"
      :heads="heads"
      @set="update('recipe', $event)"
    />
    <SetupTab v-if="tab === 'setup'" :survey="isSurvey" :notes="dataset?.body.notes ?? []" />
    <MapTab v-else-if="tab === 'map'" />
    <template v-else-if="fit.value">
      <DoubtList v-if="tab === 'advice' || tab === 'groups'" :doubts="fit.value.doubts" />
      <DoubtList v-else-if="tab === 'estimate'" :doubts="misspeltElsewhere" />
      <SitesTab v-if="tab === 'sites'" :fitted="fit.value" />
      <LengthsTab v-else-if="tab === 'lengths'" :fitted="fit.value" />
      <ViewTab
        v-else-if="tab === 'probability'"
        key="probability"
        view="probability"
        :picks="['row']"
        :empty="t('terms.needs')"
        @pick="update('options', JSON.parse($event))"
      />
      <ViewTab v-else-if="tab === 'years'" key="years" view="years" :empty="t('survey.needsYears')" />
      <EstimateTab
        v-else-if="tab === 'estimate' || tab === 'sample'"
        :fitted="fit.value"
        :credit="dataset?.body.credit?.[language]"
      />
      <TrustTab v-else-if="tab === 'trust'" :fitted="fit.value" />
      <LogbookTab v-else-if="tab === 'logbook'" />
      <ViewTab
        v-else-if="tab === 'compare'"
        key="compare"
        view="compare"
        :picks="['method', 'row']"
        @pick="(update('options', { method: $event }), (tab = isSurvey ? 'sample' : 'estimate'))"
      />
      <ViewTab v-else-if="tab === 'advice'" key="advice" view="advice" />

      <ViewTab v-else :key="tab" :view="tab" :picks="['group', 'row']" @pick="openGroup" />
    </template>

    <template v-if="hasOptions" #options>
      <FitOptions v-if="FITTING.includes(tab)" :survey="isSurvey" :periods="tab === 'estimate' || tab === 'sample'" />
      <StressOptions v-else-if="tab === 'trust'" />
      <MapOptions v-else-if="tab === 'map'" beside />
      <AdviceOptions v-else :index-only="tab === 'seasons'" />
    </template>
  </ScreenLayout>
</template>

<style scoped>
select.group {
  width: auto;
  max-width: min(300px, 22vw);
}
.badge {
  padding: 1px 8px;
  font-size: 12px;
}
[role='tablist'] {
  display: flex;
  flex-wrap: wrap;
  margin-left: -10px;
}
[role='tab'] {
  padding: 3px 11px 5px;
  border-width: 0 0 2px;
  border-radius: 0;
  outline-offset: -2px;
  white-space: nowrap;
}
[role='tab'][aria-selected='true'] {
  border-bottom-color: var(--accent);
  color: var(--accent);
  font-weight: 600;
}
</style>
