<script setup lang="ts">
import { t } from '../app/state'

/** The work in the middle and its options on the right. With `fill`, the work does its own scrolling. A `frozen` screen takes no input. */
defineProps<{ title: string; fill?: boolean; wideSide?: boolean; frozen?: boolean }>()
</script>

<template>
  <div class="screen">
    <section class="head" :inert="frozen" :aria-label="t('app.heading')">
      <div class="row">
        <h1 class="grow clip">{{ title }}</h1>
        <slot name="actions" />
      </div>
      <slot name="tabs" />
    </section>
    <main :inert="frozen">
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
  </div>
</template>

<style scoped>
.screen {
  display: grid;
  flex: 1;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
  min-width: 0;
}
main {
  display: flex;
  flex-direction: column;
  min-width: 0;
}
.head {
  grid-column: 1 / -1;
  padding: 0 20px;
  border-bottom: 1px solid var(--line);
}
.head > .row {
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
  width: clamp(248px, 21vw, 276px);
  border-left: 1px solid var(--line);
  background: var(--panel);
}
aside.wide {
  width: clamp(400px, 100vw - 840px, 680px);
}
</style>
