<script setup lang="ts">
import { computed } from 'vue'
import { isPassHeader } from '#shared/series/header-roles'
import { recipeSchema, ROWS, YEAR, type Recipe } from '#shared/series/recipe'
import type { Units } from '#shared/series/series'
import { PERIOD_UNITS } from '#shared/table/calendar'
import type { ColumnHead } from '#shared/table/table'
import { isWeight, STOCK_UNITS } from '#shared/table/units'
import { t } from '../app/state'
import { choicesOf } from '../controls/choice'
import MultiField from '../controls/MultiField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import TextField from '../controls/TextField.vue'
import { amountHeads, columnChoices, orNone } from './column-choices'

const props = defineProps<{ recipe: Recipe; heads: ColumnHead[]; units?: Units }>()
const emit = defineEmits<{ set: [change: Partial<Recipe>] }>()

const amounts = computed(() => amountHeads(props.heads))
const isDated = (name: string | null): boolean => props.heads.some((head) => head.name === name && head.type === 'date')
const converts = computed(
  () =>
    props.recipe.catchUnits !== null ||
    props.heads.some(({ name, unit }) => name === props.recipe.catch[0] && isWeight(unit)),
)
</script>

<template>
  <template v-if="recipe.passes.length === 0">
    <MultiField
      :label="t('option.catch')"
      :value="recipe.catch"
      :choices="columnChoices(amounts, ROWS)"
      :hint="recipe.catch.length > 1 ? t('hint.pooled') : undefined"
      @set="emit('set', { catch: $event })"
    />
    <SelectField
      :label="t('option.effort')"
      :value="recipe.effort"
      :choices="orNone(columnChoices(amounts, ROWS), t('column.equalEffort'))"
      @set="emit('set', { effort: $event, effortUnit: null })"
    />
    <div :class="{ pair: isDated(recipe.period) }">
      <SelectField
        :label="t('option.period')"
        :value="recipe.period"
        :choices="orNone(columnChoices(heads), t('column.rows'))"
        @set="emit('set', { period: $event, per: isDated($event) ? recipe.per : null })"
      />
      <SelectField
        v-if="isDated(recipe.period)"
        :label="t('option.per')"
        :value="recipe.per ?? 'day'"
        :choices="choicesOf(PERIOD_UNITS, (unit) => t(`per.${unit}`))"
        @set="emit('set', { per: $event })"
      />
    </div>
  </template>
  <MultiField
    :label="t('option.by')"
    :value="recipe.by"
    :choices="columnChoices(heads, ...(heads.some(({ type }) => type === 'date') ? [YEAR] : []))"
    @set="emit('set', { by: $event })"
  />
  <div class="pair">
    <SelectField
      :label="t(converts ? 'option.convertTo' : 'option.unit')"
      :value="recipe.unit ?? units?.weight ?? units?.stock ?? 'unknown'"
      :choices="choicesOf(converts ? STOCK_UNITS.filter(isWeight) : STOCK_UNITS, (unit) => t(`unit.${unit}`))"
      @set="emit('set', { unit: $event })"
    />
    <TextField
      v-if="recipe.effort !== null"
      :label="t('option.effortUnit')"
      :value="recipe.effortUnit ?? ''"
      :placeholder="units?.effort === ROWS ? t('unit.rows') : units?.effort"
      @set="emit('set', { effortUnit: $event.trim() || null })"
    />
  </div>
  <NumberField
    v-if="recipe.catch.includes(ROWS) && isPassHeader(recipe.period ?? '')"
    :label="t('option.passCount')"
    :hint="t('hint.passCount')"
    :value="recipe.passCount"
    :schema="recipeSchema.shape.passCount"
    @set="emit('set', { passCount: $event })"
  />
  <MultiField
    :label="t('option.passes')"
    :value="recipe.passes"
    :choices="columnChoices(amounts)"
    @set="emit('set', { passes: $event })"
  />
</template>
