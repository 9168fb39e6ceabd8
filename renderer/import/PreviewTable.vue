<script setup lang="ts">
import type { Preview } from '#shared/commands/commands'
import { RECIPE, type Recipe } from '#shared/recipe/recipe'
import { amountColumns } from '#shared/recipe/recipe-columns'
import type { Setting } from '#shared/settings/setting'
import { amountFault, typeFault } from '#shared/table/cells'
import { shownCell } from '#shared/table/typed-cell'
import { language, t, translate } from '../app/state'

const props = defineProps<{ preview: Preview; recipe: Recipe | null }>()

/** The role of a column, where it is one that makes the series. */
function roleOf(name: string): string | undefined {
  const role = Object.entries(RECIPE).find(
    ([key, { control }]: [string, Setting]) =>
      control.kind === 'column' &&
      (control.fitted || key === 'period' || key === 'by') &&
      [props.recipe?.[key as keyof Recipe]].flat().includes(name),
  )
  return role && translate.value.pick(role[1].label)
}

function faultOf(cell: string, column: number): string | undefined {
  const { name, type } = props.preview.heads[column]
  const fault = props.recipe && amountColumns(props.recipe).includes(name) ? amountFault(cell) : typeFault(cell, type)
  return fault ? t('sheet.fault', { value: cell, fault: t(fault) }) : undefined
}
</script>

<template>
  <div class="scroll" tabindex="0" role="region" :aria-label="t('import.preview')">
    <table>
      <thead>
        <tr>
          <th class="quiet">{{ t('import.line') }}</th>
          <th
            v-for="{ name, type } in preview.heads"
            :key="name"
            :class="{ right: type === 'number', used: roleOf(name) }"
          >
            <div class="role">{{ roleOf(name) }}</div>
            {{ name }}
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
th.used {
  background: var(--tint);
}
.role {
  color: var(--accent);
  font-size: 11px;
  text-transform: uppercase;
}
.faulty {
  background: var(--unacceptable-fill);
  color: var(--unacceptable);
}
</style>
