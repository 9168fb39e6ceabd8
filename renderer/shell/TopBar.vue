<script setup lang="ts">
import { isChosen, MENUS, type MenuName } from '#shared/api/commands/menu'
import { act, isAvailable } from '../app/actions'
import { bridge } from '../app/host'
import { shortcutText } from '../app/shortcuts'
import { app, language, lostHost, project, t, typing, unsaved } from '../app/state'
import type { MenuEntry } from '../controls/menu-entry'
import PopupMenu from '../controls/PopupMenu.vue'

const entries = (name: MenuName): MenuEntry[] =>
  MENUS[name].map(([action, keys]) => ({
    label: t(`menu.${action}`),
    keys: shortcutText(keys),
    disabled: !isAvailable(action),
    checked: isChosen(action, app.value.settings.theme, language.value),
    run: () => act(action),
  }))
</script>

<template>
  <header class="row">
    <img src="../../build/icon.svg" alt="Fishdown" width="20" height="20" />
    <template v-if="!bridge">
      <PopupMenu v-for="(_, name) in MENUS" :key="name" :label="t(`menu.${name}`)" :entries="entries(name)" />
    </template>
    <span class="grow" />
    <template v-if="project">
      <span class="quiet clip" :class="{ bad: project.trouble || lostHost }" :title="project.path" role="status"
        >{{ project.name }} —
        {{
          t(
            project.trouble || lostHost
              ? 'app.notSaving'
              : unsaved > 0
                ? 'app.saving'
                : typing
                  ? 'app.typing'
                  : 'app.saved',
          )
        }}</span
      >
      <button
        v-for="action in ['undo', 'redo', 'history'] as const"
        :key="action"
        class="flat"
        :disabled="!isAvailable(action)"
        @click="act(action)"
      >
        {{ t(`menu.${action}`) }}
      </button>
    </template>
  </header>
</template>

<style scoped>
header {
  flex: none;
  flex-wrap: nowrap;
  gap: 2px;
  height: 36px;
  padding: 0 10px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
img,
[role='status'] {
  margin-right: 8px;
}
</style>
