<script setup lang="ts">
import { computed } from 'vue'
import { columnLabel } from '#shared/reading/recipe/describe-recipe'
import { COMPARISONS, type Comparison, type Filter } from '#shared/reading/recipe/filter'
import { YEAR } from '#shared/reading/recipe/recipe'
import { shownCell, storedCell } from '#shared/table/typed-cell'
import { useAnalysis } from '../analysis/use-analysis'
import { language, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import { choicesOf } from '../controls/choice'
import { orNone } from '../controls/column-choices'
import FieldLabel from '../controls/FieldLabel.vue'
import MultiField from '../controls/MultiField.vue'
import SelectField from '../controls/SelectField.vue'

const props = defineProps<{ dataset: string; filter: Filter }>()
const emit = defineEmits<{ set: [filter: Filter | null] }>()
const { analysis, heads } = useAnalysis()
const values = useRequest('table.values', () =>
  props.filter.compare
    ? null
    : { dataset: props.dataset, column: props.filter.column, computed: analysis.value.recipe.computed },
)

const column = computed(() => columnLabel(translate.value, props.filter.column))
const label = computed(() =>
  t('report.detail', { label: t(props.filter.keep ? 'filter.keep' : 'filter.drop'), value: column.value }),
)
const type = computed(() =>
  props.filter.column === YEAR ? 'number' : heads.value.find(({ name }) => name === props.filter.column)?.type,
)
const scale = computed(() => (type.value === 'date' ? 'date' : 'number'))
const conditions = computed(() =>
  orNone(
    COMPARISONS.map((value) => ({ value, label: t(`compare.${scale.value}.${value}`) })),
    t('compare.oneOf'),
  ),
)

/** A limit stays from one comparison to another, but is no list of values. */
function setCondition(compare: Comparison | null): void {
  const { compare: before, ...rest } = props.filter
  emit('set', compare ? { ...rest, compare, values: before ? rest.values : [] } : { ...rest, values: [] })
}

function setLimit(event: Event): void {
  const limit = storedCell((event.target as HTMLInputElement).value, scale.value, language.value)
  emit('set', { ...props.filter, values: limit === '' ? [] : [limit] })
}
</script>

<template>
  <div>
    <SelectField
      v-if="type !== 'text' || filter.compare"
      class="condition"
      :label="t('compare.condition', { column })"
      :value="filter.compare ?? null"
      :choices="conditions"
      @set="setCondition"
    />
    <FieldLabel v-if="filter.compare" v-slot="link" :label="label">
      <input
        v-bind="link"
        v-memo="[filter.values[0], filter.column, scale, language]"
        :value="shownCell(filter.values[0] ?? '', scale, language)"
        :placeholder="scale === 'date' ? '2024-06-30' : undefined"
        autocomplete="off"
        @change="setLimit"
      />
    </FieldLabel>
    <MultiField
      v-else
      :label="label"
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

<style scoped>
.condition {
  margin-bottom: 4px;
}
</style>
