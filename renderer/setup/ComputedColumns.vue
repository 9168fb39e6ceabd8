<script setup lang="ts">
import { computed } from 'vue'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { mapColumns } from '#shared/reading/recipe/recipe-columns'
import { followRename, type Computed } from '#shared/table/computed-columns'
import { namesIn } from '#shared/table/formula'
import { useAnalysis } from '../analysis/use-analysis'
import { openDialog } from '../app/dialogs'
import { t, translate } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import ComputedDialog from './ComputedDialog.vue'

const { analysis, heads, update } = useAnalysis()
const list = computed(() => analysis.value.recipe.computed)

/** The columns that a role, a filter or a formula names. */
const inUse = computed(() => {
  const names = new Set(list.value.flatMap(({ formula }) => namesIn(formula)))
  mapColumns(analysis.value.recipe, (name) => (names.add(name), name))
  return names
})

/** Edits the column at a place in the list, or adds one at its end. A renamed column keeps its roles. */
async function edit(at: number): Promise<void> {
  const start = list.value[at] ?? { name: '', formula: '' }
  const place = heads.value.length - list.value.length + at
  const made = await openDialog<Computed>(ComputedDialog, {
    start,
    heads: heads.value.slice(0, place),
    later: heads.value.slice(place + 1),
  })
  if (!made) return
  update('recipe', {
    ...mapColumns(analysis.value.recipe, (name) => (name === start.name ? made.name : name)),
    computed: followRename(list.value, start.name, made.name).toSpliced(at, 1, made),
  })
}
</script>

<template>
  <OptionGroup :title="translate.pick(RECIPE.computed.label)">
    <div v-for="({ name, formula }, at) in list" :key="name" role="group" :aria-label="name">
      <div class="formula">{{ name }} = {{ formula }}</div>
      <div class="row quiet">
        <button class="link" @click="edit(at)">{{ t('computed.edit') }}</button>
        <span class="grow" />
        <span v-if="inUse.has(name)" :title="t('computed.inUseHint')">{{ t('computed.inUse') }}</span>
        <button v-else class="link" @click="update('recipe', { computed: list.toSpliced(at, 1) })">
          {{ t('filter.remove') }}
        </button>
      </div>
    </div>
    <button class="small" @click="edit(list.length)">{{ t('computed.add') }}</button>
  </OptionGroup>
</template>

<style scoped>
.formula {
  overflow-wrap: anywhere;
}
</style>
