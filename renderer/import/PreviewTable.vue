<script setup lang="ts">
import type { Preview } from '#shared/api/commands/commands'
import { assignRole, roleOf } from '#shared/reading/recipe/assign-role'
import type { Recipe } from '#shared/reading/recipe/recipe'
import { amountColumns } from '#shared/reading/recipe/recipe-columns'
import { ROLES, type Role } from '#shared/reading/recipe/roles'
import { amountFault, typeFault } from '#shared/table/cells'
import { shownCell } from '#shared/table/typed-cell'
import { language, say, t, translate } from '../app/state'

/** `asked` are the columns that an open question is about. */
const props = defineProps<{ preview: Preview; recipe: Recipe; asked: string[] }>()
const emit = defineEmits<{ set: [change: Partial<Recipe>] }>()

function choose(column: string, { target }: Event): void {
  emit('set', assignRole(props.recipe, column, (target as HTMLSelectElement).value as Role))
}

function faultOf(cell: string, column: number): string | undefined {
  const { name, type } = props.preview.heads[column]
  const fault = amountColumns(props.recipe).includes(name) ? amountFault(cell) : typeFault(cell, type)
  return fault ? t('sheet.fault', { value: cell, fault: t(fault) }) : undefined
}
</script>

<template>
  <div class="scroll" tabindex="0" role="region" :aria-label="t('import.preview')">
    <table>
      <thead>
        <tr>
          <th class="quiet">{{ t('import.line') }}</th>
          <th v-for="({ name, type }, at) in preview.heads" :key="name" :class="{ right: type === 'number' }">
            <select
              :class="{ used: roleOf(recipe, name) !== 'unused', asked: asked.includes(name) }"
              :aria-label="t('read.roleOf', { column: name })"
              :value="roleOf(recipe, name)"
              @change="choose(name, $event)"
            >
              <option v-for="(label, role) in ROLES" :key="role" :value="role">
                {{ translate.pick(label) }}{{ asked.includes(name) && role === roleOf(recipe, name) ? '?' : '' }}
              </option>
            </select>
            <div>{{ name }}</div>
            <div class="quiet profile">{{ say(preview.profiles[at]) }}</div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ line, cells }, row) in preview.rows" :key="row">
          <td class="quiet">{{ line }}</td>
          <td
            v-for="(cell, at) in cells"
            :key="at"
            :class="{ right: preview.heads[at].type === 'number', faulty: faultOf(cell, at) }"
            :title="faultOf(cell, at)"
          >
            {{ faultOf(cell, at) ? '⚠ ' : '' }}{{ shownCell(cell, preview.heads[at].type, language) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  width: auto;
  min-width: 60%;
  white-space: nowrap;
}
th,
td {
  padding-inline: 12px;
}
select {
  field-sizing: content;
  width: auto;
  margin-bottom: 3px;
  padding-block: 1px;
  color: var(--quiet);
  font-size: 12px;
}
select.used {
  border-color: var(--accent);
  background: var(--tint);
  color: var(--accent);
  font-weight: 600;
}
select.asked {
  border-color: var(--marginal);
  background: var(--marginal-fill);
  color: var(--marginal);
}
.profile {
  font-weight: 400;
}
.faulty {
  background: var(--unacceptable-fill);
  color: var(--unacceptable);
}
</style>
