<script setup lang="ts">
import { computed, ref, watch, watchEffect } from 'vue'
import AnalysisScreen from '../analysis/AnalysisScreen.vue'

import { dialog } from '../app/dialogs'
import { mergeFiles, openFile } from '../app/files'
import { bridge } from '../app/host'
import { watchTyping } from '../app/leaving'
import { followHost } from '../app/native'
import { onShortcut } from '../app/shortcuts'
import { importing, language, project, shown, t, theme } from '../app/state'
import HelpScreen from '../help/HelpScreen.vue'
import ImportScreen from '../import/ImportScreen.vue'
import MergeScreen from '../merge/MergeScreen.vue'
import ReportScreen from '../report/ReportScreen.vue'
import SheetScreen from '../sheet/SheetScreen.vue'
import SimulatorScreen from '../simulator/SimulatorScreen.vue'
import StartScreen from '../start/StartScreen.vue'
import WorksheetScreen from '../worksheet/WorksheetScreen.vue'
import AppNotices from './AppNotices.vue'
import ProjectList from './ProjectList.vue'
import TopBar from './TopBar.vue'

const item = computed(() => project.value?.items.find(({ id }) => id === shown.value))
/** A project and its copy give their items the same ids. */
const itemKey = computed(() => `${project.value?.path} ${item.value?.id}`)
const dragging = ref(false)
/** Files that are dropped on a dataset's sheet are merged into it. */
const dropTarget = computed(() => (item.value?.kind === 'dataset' && !importing.value ? item.value : null))
/** Counts the files that were previewed, so that each starts a screen of its own. */
const previews = ref(0)
watch(importing, () => previews.value++)

watchEffect(() => {
  Object.assign(document.documentElement, { lang: language.value }).dataset.theme = theme.value
  document.title = [project.value?.name, 'Fishdown'].filter(Boolean).join(' — ')
})

addEventListener('keydown', onShortcut)
watchTyping()
if (bridge) followHost(bridge)

function dragOver(event: DragEvent): void {
  dragging.value = event.dataTransfer?.types.includes('Files') ?? false
  if (dragging.value) event.preventDefault()
}

function drop(event: DragEvent): Promise<void> {
  dragging.value = false
  const files = [...(event.dataTransfer?.files ?? [])].sort((a, b) =>
    a.name.localeCompare(b.name, 'en', { numeric: true }),
  )
  return dropTarget.value ? mergeFiles(files, dropTarget.value.id) : openFile(files[0])
}
</script>

<template>
  <div class="shell" @dragover="dragOver">
    <TopBar v-if="project || !bridge" />
    <AppNotices />
    <div class="screens">
      <ProjectList />
      <MergeScreen v-if="importing?.merge" :key="previews" :first="importing.preview" v-bind="importing.merge" />
      <ImportScreen v-else-if="importing" :key="-previews" :first="importing.preview" />
      <SheetScreen v-else-if="item?.kind === 'dataset'" :key="itemKey" :item="item" />
      <AnalysisScreen v-else-if="item?.kind === 'analysis'" :key="itemKey" :item="item" />
      <ReportScreen v-else-if="item?.kind === 'report'" :key="itemKey" :item="item" />
      <WorksheetScreen v-else-if="item?.kind === 'worksheet'" :key="itemKey" :item="item" />
      <SimulatorScreen v-else-if="shown === 'simulator'" />
      <HelpScreen v-else-if="shown === 'help'" />
      <StartScreen v-else />
    </div>
    <div v-if="dragging" class="drop lead" @dragleave="dragging = false" @drop.prevent="drop">
      {{ dropTarget ? t('merge.dropHere', { name: dropTarget.name }) : t('app.dropHere') }}
    </div>
    <component :is="dialog.component" v-if="dialog" v-bind="dialog.props" />
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.screens {
  display: flex;
  flex: 1;
  min-height: 0;
}
.drop {
  position: fixed;
  inset: 0;
  z-index: 9;
  display: grid;
  place-items: center;
  border: 3px dashed var(--accent);
  background: var(--tint);
  opacity: 0.93;
}
</style>
