<script setup lang="ts">
import { columnLabel } from '#shared/recipe/describe-recipe'
import type { Recipe } from '#shared/recipe/recipe'
import { t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import { choicesOf } from '../controls/choice'
import MultiField from '../controls/MultiField.vue'

type Filter = Recipe['filters'][number]

const props = defineProps<{ dataset: string; filter: Filter }>()
const emit = defineEmits<{ set: [filter: Filter | null] }>()
const values = useRequest('table.values', () => ({ dataset: props.dataset, column: props.filter.column }))
</script>

<template>
  <div>
    <MultiField
      :label="
        t('report.detail', {
          label: t(filter.keep ? 'filter.keep' : 'filter.drop'),
          value: columnLabel(translate, filter.column),
        })
      "
      :value="filter.values"
      :choices="choicesOf(values.value ?? [], (value) => value || t('history.empty'))"
      @set="emit('set', { ...filter, values: $event })"
    />
    <div class="row quiet">
      <button class="link grow" @click="emit('set', { ...filter, keep: !filter.keep })">
        {{ t(filter.keep ? 'filter.toDrop' : 'filter.toKeep') }}
      </button>
      <button class="link" @click="emit('set', null)">{{ t('filter.remove') }}</button>
    </div>
  </div>
</template>
