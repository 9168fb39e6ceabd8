<script setup lang="ts">
import { t } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import SettingFields from '../controls/SettingFields.vue'
import ComputedColumns from '../logbook/ComputedColumns.vue'
import { useAnalysis } from './use-analysis'

const { fieldsOf } = useAnalysis()

const PANELS = { species: 'section.species', tags: 'tags.title', bootstrap: 'panel.bootstrap' } as const
</script>

<template>
  <ComputedColumns closed />
  <OptionGroup v-for="(title, panel) in PANELS" :key="panel" :title="t(title)" closed>
    <SettingFields v-bind="fieldsOf('options')" :panel="panel" />
    <SettingFields v-bind="fieldsOf('recipe')" :panel="panel" />
  </OptionGroup>
</template>
