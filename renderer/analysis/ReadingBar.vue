<script setup lang="ts">
import { shallowRef } from 'vue'
import { RECIPE, type Recipe } from '#shared/reading/recipe/recipe'
import type { Statement } from '#shared/reading/series/series'
import type { ColumnHead } from '#shared/table/table'
import { say, t } from '../app/state'
import SettingField from '../controls/SettingField.vue'

/** How the table was read. A click on a statement opens the settings that change it. */
const props = defineProps<{ reading: Statement[]; recipe: Recipe; heads: ColumnHead[] }>()
const emit = defineEmits<{ set: [change: Partial<Recipe>] }>()

/** The settings stay open while the statements change under them. */
const open = shallowRef<Statement['settings'] | null>(null)
const isOpen = ({ settings }: Statement): boolean => settings.slice(0, 2).join() === open.value?.slice(0, 2).join()

function set(name: keyof Recipe, value: unknown): void {
  const undated = name === 'period' && !props.heads.some((head) => head.name === value && head.type === 'date')
  emit('set', { [name]: value, ...(undated && { per: null }), ...(name === 'effort' && { effortUnit: null }) })
}
</script>

<template>
  <section class="reading" :aria-label="t('reading.title')">
    <div class="row">
      <button
        v-for="(statement, at) in reading"
        :key="at"
        class="small"
        :aria-expanded="isOpen(statement)"
        @click="open = isOpen(statement) ? null : statement.settings"
      >
        {{ say(statement.text) }} <span aria-hidden="true">✎</span>
      </button>
    </div>
    <div v-if="open" class="fields" @keydown.esc="open = null">
      <template v-for="name in open" :key="name">
        <button v-if="name === 'confirmed'" @click="(set(name, []), (open = null))">{{ t('reading.askAgain') }}</button>
        <SettingField
          v-else
          :setting="RECIPE[name]"
          :value="name === 'per' ? (recipe.per ?? 'day') : recipe[name]"
          :surround="{ heads }"
          @set="set(name, $event)"
        />
      </template>
    </div>
  </section>
</template>

<style scoped>
.row {
  gap: 4px;
}
.row button {
  border-color: var(--line);
  border-radius: 10px;
  background: var(--panel);
  text-align: left;
}
.row button[aria-expanded='true'] {
  border-color: var(--accent);
}
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
  gap: 10px;
  align-items: start;
  margin-top: 6px;
  padding: 8px 10px;
  border-radius: 4px;
  background: var(--panel);
}
</style>
