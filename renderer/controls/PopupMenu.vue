<script setup lang="ts">
import { useId, useTemplateRef } from 'vue'
import type { MenuEntry } from './menu-entry'

/** `symbol` stands in for the label, which then only names the button. */
const props = defineProps<{ label: string; symbol?: string; entries: MenuEntry[] }>()

const id = useId()
const button = useTemplateRef('button')
const menu = useTemplateRef('menu')

function step(way: number): void {
  const items = [...(menu.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])]
  items.at((items.indexOf(document.activeElement as HTMLElement) + way) % items.length)?.focus()
}

function place(event: ToggleEvent): void {
  if (event.newState !== 'open' || !button.value) return
  const { left, bottom } = button.value.getBoundingClientRect()
  moveTo(left, bottom)
}

/** Opens under the pointer, so that letting go of the button does not count as a click outside. */
function showAt(x: number, y: number): void {
  menu.value?.showPopover()
  moveTo(x - 3, y - 3)
}
defineExpose({ showAt, isNamed: (label: string) => label === props.label })

function moveTo(left: number, bottom: number): void {
  if (!menu.value) return
  Object.assign(menu.value.style, {
    left: `${Math.min(left, innerWidth - 300)}px`,
    top: `${Math.min(bottom, innerHeight - 30 * menu.value.childElementCount - 16)}px`,
  })
}

function choose(entry: MenuEntry): unknown {
  menu.value?.hidePopover()
  return entry.run()
}
</script>

<template>
  <span>
    <button ref="button" class="flat" :popovertarget="id" aria-haspopup="menu" :aria-label="label">
      {{ symbol ?? label }}
    </button>
    <div
      :id="id"
      ref="menu"
      popover
      role="menu"
      :aria-label="label"
      @beforetoggle="place"
      @toggle="$event.newState === 'open' && step(1)"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.tab="menu?.hidePopover()"
    >
      <button
        v-for="entry in entries"
        :key="entry.label"
        class="flat"
        :role="entry.checked === undefined ? 'menuitem' : 'menuitemradio'"
        :aria-checked="entry.checked"
        :disabled="entry.disabled"
        @click="choose(entry)"
      >
        <span class="grow">{{ entry.label }}</span><span class="quiet" aria-hidden="true">{{
          entry.checked ? '✓' : entry.keys
        }}</span>
      </button>
    </div>
  </span>
</template>

<style scoped>
[popover] {
  inset: auto;
  margin: 0;
  padding: 4px;
  border: 1px solid var(--edge);
  border-radius: 6px;
  background: var(--paper);
  color: var(--text);
  box-shadow: 0 4px 14px #0003;
}
[popover] button {
  display: flex;
  gap: 24px;
  width: 100%;
  text-align: left;
  white-space: nowrap;
  outline-offset: -2px;
}
</style>
