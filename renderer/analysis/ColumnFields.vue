<script setup lang="ts">
import { computed } from 'vue'
import { RECIPE, ROWS, type Recipe } from '#shared/reading/recipe/recipe'
import { isSeasonColumn } from '#shared/reading/recipe/recipe-columns'
import type { Units } from '#shared/reading/series/series'
import type { ColumnHead } from '#shared/table/table'
import { isWeight, STOCK_UNITS } from '#shared/table/units'
import type { Setting } from '#shared/words/setting'
import { t, translate } from '../app/state'
import { choicesOf } from '../controls/choice'
import SelectField from '../controls/SelectField.vue'
import type { Surround } from '../controls/setting-choices'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'

const props = defineProps<{ recipe: Recipe; heads: ColumnHead[]; units?: Units }>()
const emit = defineEmits<{ set: [change: Partial<Recipe>] }>()

const field = <Name extends keyof Recipe>(
  name: Name,
): { setting: Setting; value: Recipe[Name]; surround: Surround } => ({
  setting: RECIPE[name],
  value: props.recipe[name],
  surround: { heads: props.heads },
})
const isDated = (name: string | null): boolean => props.heads.some((head) => head.name === name && head.type === 'date')
const catchWeight = computed(() =>
  props.heads
    .filter(({ name }) => name === props.recipe.catch[0])
    .map(({ unit }) => unit)
    .find(isWeight),
)
const converts = computed(() => props.recipe.catchUnits !== null || catchWeight.value !== undefined)
</script>

<template>
  <template v-if="recipe.passes.length === 0">
    <SettingField
      v-bind="field('catch')"
      :hint="recipe.catch.length > 1 && !recipe.each ? t('hint.pooled') : undefined"
      @set="emit('set', { catch: $event })"
    />
    <SettingField v-if="recipe.catch.length > 1" v-bind="field('each')" @set="emit('set', { each: $event })" />
    <SettingField v-bind="field('effort')" @set="emit('set', { effort: $event, effortUnit: null })" />
    <div :class="{ pair: isDated(recipe.period) }">
      <SettingField
        v-bind="field('period')"
        @set="emit('set', { period: $event, per: isDated($event) ? recipe.per : null })"
      />
      <SettingField
        v-if="isDated(recipe.period)"
        :setting="RECIPE.per"
        :value="recipe.per ?? 'day'"
        @set="emit('set', { per: $event })"
      />
    </div>
  </template>
  <SettingField v-bind="field('by')" @set="emit('set', { by: $event })" />
  <SettingField
    v-if="recipe.by.some((name) => isSeasonColumn(recipe, name)) || recipe.seasonStart !== null"
    v-bind="field('seasonStart')"
    placeholder="01-01"
    @set="emit('set', { seasonStart: $event })"
  />
  <div class="pair">
    <SelectField
      :label="converts ? t('option.convertTo') : translate.pick(RECIPE.unit.label)"
      :value="recipe.unit ?? units?.weight ?? units?.stock ?? catchWeight ?? 'unknown'"
      :choices="choicesOf(converts ? STOCK_UNITS.filter(isWeight) : STOCK_UNITS, (unit) => t(`unit.${unit}`))"
      @set="emit('set', { unit: $event })"
    />
    <SettingField
      v-if="recipe.effort !== null"
      v-bind="field('effortUnit')"
      :placeholder="units?.effort === ROWS ? t('unit.rows') : units?.effort"
      @set="emit('set', { effortUnit: $event?.trim() || null })"
    />
  </div>
  <SettingField
    v-if="(recipe.unit ?? units?.stock) === 'unknown'"
    v-bind="field('unitName')"
    :placeholder="units?.named"
    @set="emit('set', { unitName: $event?.trim() || null })"
  />
  <SettingField
    v-if="recipe.catch.includes(ROWS) && recipe.period !== null && !isDated(recipe.period)"
    v-bind="field('passCount')"
    @set="emit('set', { passCount: $event })"
  />
  <SettingFields
    v-if="recipe.passes.length > 0 || recipe.period === null || recipe.catch.length === 0"
    :settings="RECIPE"
    :values="recipe"
    :surround="{ heads }"
    panel="columns"
    @set="emit('set', $event)"
  />
</template>
