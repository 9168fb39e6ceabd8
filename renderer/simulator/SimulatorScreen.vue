<script setup lang="ts">
import { computed } from 'vue'
import { OPTIONS } from '#shared/models/fitting/option-settings'
import { COMMON_SETTINGS, SCENARIO_SETTINGS } from '#shared/models/simulation/scenario-settings'
import { SCENARIO_IDS, scenarioOf, settingsFor, type ScenarioId } from '#shared/models/simulation/scenarios'
import { millerMohnBlocks } from '#shared/present/views/simulation-view'
import { t, translate } from '../app/state'
import BlockList from '../blocks/BlockList.vue'
import { choicesOf } from '../controls/choice'
import OptionGroup from '../controls/OptionGroup.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import SelectField from '../controls/SelectField.vue'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'
import ScenarioPane from './ScenarioPane.vue'
import { panes, replicates, seed } from './simulator-state'

const printed = computed(() => millerMohnBlocks(translate.value))
const choose = (side: number, scenario: ScenarioId): void =>
  void (panes.value = panes.value.with(side, { scenario, settings: settingsFor(scenario) }))
</script>

<template>
  <ScreenLayout :title="t('nav.simulator')">
    <p class="quiet">{{ t('simulator.about') }}</p>
    <div class="pair wide">
      <ScenarioPane v-for="(pane, side) in panes" :key="side" v-bind="pane" :seed="seed" :replicates="replicates" />
    </div>
    <BlockList :blocks="printed" :picks="['row']" @pick="choose(1, $event as ScenarioId)" />
    <template #options>
      <OptionGroup v-for="(pane, side) in panes" :key="side" :title="t(side === 0 ? 'map.left' : 'map.right')">
        <SelectField
          :label="t('simulator.scenario')"
          :value="pane.scenario"
          :choices="choicesOf(SCENARIO_IDS, (id) => t(`scenario.${id}`))"
          @set="choose(side, $event)"
        />
        <div class="pair">
          <SettingFields
            :settings="SCENARIO_SETTINGS"
            :values="pane.settings"
            :only="[...COMMON_SETTINGS, ...scenarioOf(pane.scenario).settings]"
            @set="panes = panes.with(side, { ...pane, settings: { ...pane.settings, ...$event } })"
          />
        </div>
      </OptionGroup>
      <OptionGroup :title="t('simulator.many')">
        <SelectField
          :label="t('simulator.replicates')"
          :hint="t('hint.replicates')"
          :value="replicates"
          :choices="choicesOf([0, 200, 1000, 5000], (count) => (count ? translate.number(count) : t('field.none')))"
          @set="replicates = $event"
        />
        <SettingField :setting="OPTIONS.seed" :value="seed" @set="seed = $event" />
      </OptionGroup>
    </template>
  </ScreenLayout>
</template>
