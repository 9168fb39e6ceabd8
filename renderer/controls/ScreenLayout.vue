<script setup lang="ts">
import { t } from '../app/state'

/** The work in the middle and its options on the right. With `fill`, the work does its own scrolling. A `frozen` screen takes no input. */
defineProps<{ title: string; fill?: boolean; wideSide?: boolean; frozen?: boolean }>()
</script>

<template>
  <main :inert="frozen">
    <header>
      <div class="row">
        <h1 class="grow clip">{{ title }}</h1>
        <slot name="actions" />
      </div>
      <slot name="tabs" />
    </header>
    <div class="work scroll" :class="{ fill }" :tabindex="fill ? undefined : 0" role="region" :aria-label="title">
      <div class="stack"><slot /></div>
    </div>
  </main>
  <aside
    v-if="$slots.options"
    :inert="frozen"
    class="scroll"
    :class="{ wide: wideSide }"
    :aria-label="t('app.options')"
  >
    <slot name="options" />
  </aside>
</template>

<style scoped>
main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
header {
  padding: 0 20px;
  border-bottom: 1px solid var(--line);
}
header > .row {
  min-height: 44px;
  flex-wrap: nowrap;
  white-space: nowrap;
}
.work {
  flex: 1;
  padding: 12px 20px 28px;
  outline-offset: -2px;
}
.work > .stack {
  max-width: 1200px;
}
.work.fill {
  padding: 0;
  overflow: hidden;
}
.work.fill > .stack {
  height: 100%;
  max-width: none;
  gap: 0;
}
aside {
  width: 276px;
  flex: none;
  border-left: 1px solid var(--line);
  background: var(--panel);
}
aside.wide {
  width: clamp(400px, 100vw - 720px, 680px);
}
</style>
