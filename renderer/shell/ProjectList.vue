<script setup lang="ts">
import { computed } from 'vue'
import { closureOf, type Item } from '#shared/project/items'
import { askName } from '../app/actions'
import { openDialog } from '../app/dialogs'
import { change, importing, itemsOf, language, project, saveItem, show, shown, t } from '../app/state'
import type { MenuEntry } from '../controls/menu-entry'
import PopupMenu from '../controls/PopupMenu.vue'
import PromptDialog from '../controls/PromptDialog.vue'

const parentOf = (item: Item): string | null =>
  item.kind === 'analysis' ? item.body.dataset : item.kind === 'report' ? item.body.analysis : null

/** Each dataset, then its analyses, each with its reports. One that only repeats its parent's name goes by its kind. */
function nested(parent: Item | null, depth: number): { item: Item; label: string; depth: number }[] {
  return (project.value?.items ?? [])
    .filter((item) => parentOf(item) === (parent?.id ?? null))
    .flatMap((item) => {
      const inherited = parent?.name ?? project.value?.name ?? ''
      const [, rest] = item.name.startsWith(inherited)
        ? (/^( \(\d+\))?$/.exec(item.name.slice(inherited.length)) ?? [null, null])
        : [null, null]
      const label = rest === null || item.kind === 'worksheet' ? item.name : t(`nav.${item.kind}`) + (rest ?? '')
      return [{ item, label, depth }, ...nested(item, depth + 1)]
    })
}
const tree = computed(() => nested(null, 0))
const MARKS = { dataset: '▦', analysis: '◢', report: '▤', worksheet: '∑' }
const current = (id: string): 'page' | undefined => (shown.value === id && !importing.value ? 'page' : undefined)

async function rename(item: Item): Promise<void> {
  const name = await askName(t('item.rename'), item.name)
  if (name) saveItem({ ...item, name })
}

async function remove({ id, name }: Item): Promise<void> {
  const others = closureOf(project.value?.items ?? [], [id], 'neededBy')
    .filter((item) => item.id !== id)
    .map((item) => `${t(`kind.${item.kind}`)} “${item.name}”`)
  const question = {
    title: t('item.deleteTitle', { name }),
    note: t('item.deleteAlso', { others }),
    confirm: t('item.delete'),
  }
  if (others.length === 0 || (await openDialog(PromptDialog, question)) !== undefined)
    await change('item.delete', { id })
}

const entries = (item: Item): MenuEntry[] => [
  ...(item.kind === 'dataset'
    ? [
        {
          label: t('item.newAnalysis'),
          run: () => change('item.add', { kind: 'analysis', name: item.name, from: item.id, language: language.value }),
        },
      ]
    : []),
  ...(item.kind === 'analysis'
    ? [
        {
          label: t('item.newReport'),
          run: () => change('item.add', { kind: 'report', name: item.name, from: item.id, language: language.value }),
        },
      ]
    : []),
  { label: t('item.rename'), run: () => rename(item) },
  { label: t('item.duplicate'), run: () => change('item.duplicate', { id: item.id }) },
  { label: t('item.delete'), run: () => remove(item) },
]

function openWorksheet(): unknown {
  const [first] = itemsOf('worksheet')
  return first
    ? show(first.id)
    : change('item.add', { kind: 'worksheet', name: t('nav.worksheet'), from: null, language: language.value })
}
</script>

<template>
  <nav class="scroll" :aria-label="t('nav.project')">
    <button class="flat entry" :aria-current="current('start')" @click="show('start')">{{ t('nav.start') }}</button>
    <section v-if="project" :aria-label="project.name">
      <h2 class="clip" :title="project.path">{{ project.name }}</h2>
      <div
        v-for="{ item, label, depth } in tree"
        :key="item.id"
        class="item"
        :style="{ marginLeft: `${12 * depth}px` }"
      >
        <button
          class="flat entry clip"
          :aria-current="current(item.id)"
          :title="`${t(`kind.${item.kind}`)}: ${item.name}`"
          @click="show(item.id)"
        >
          <span class="quiet" aria-hidden="true">{{ MARKS[item.kind] }}</span> {{ label }}
        </button>
        <PopupMenu :label="t('item.actions', { name: label })" symbol="⋯" :entries="entries(item)" />
      </div>
    </section>
    <span class="grow" />
    <button v-if="itemsOf('worksheet').length === 0" class="flat entry" @click="openWorksheet">
      {{ t('nav.worksheet') }}
    </button>
    <button class="flat entry" :aria-current="current('simulator')" @click="show('simulator')">
      {{ t('nav.simulator') }}
    </button>
    <button class="flat entry" :aria-current="current('help')" @click="show('help')">{{ t('menu.guide') }}</button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(168px, 15.5vw, 212px);
  padding: 8px 6px;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
h2 {
  margin: 12px 11px 2px;
  font-size: 13px;
}
.entry {
  flex: none;
  text-align: left;
}
.entry[aria-current] {
  background: var(--tint);
  color: var(--accent);
  font-weight: 600;
}
.item {
  display: flex;
}
.item .entry {
  flex: 1;
  padding-right: 2px;
}
.item :deep([aria-haspopup]) {
  padding: 4px 5px;
}
</style>
