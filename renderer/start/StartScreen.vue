<script setup lang="ts">
import { computed } from 'vue'
import { EXAMPLE_IDS } from '#shared/project/examples/examples'
import { message } from '#shared/words/message'
import { act } from '../app/actions'
import { openExample } from '../app/files'
import { app, change, project, show, t, tell } from '../app/state'
import ScreenLayout from '../controls/ScreenLayout.vue'
import { emptyTable, TEMPLATES } from './templates'
import { chooseProjectFor } from './which-project'

const recent = computed(() => app.value.recent.filter(({ path }) => path !== project.value?.path))

async function forget(path: string): Promise<void> {
  await change('project.forget', { path })
  tell(message('start.forgotten', { path }))
}

async function type(template: (typeof TEMPLATES)[number]): Promise<void> {
  if (!(await chooseProjectFor(t(`template.${template}`)))) return
  await change('table.new', emptyTable(template))
  show(project.value?.items.findLast(({ kind }) => kind === 'dataset')?.id ?? 'start')
}
</script>

<template>
  <ScreenLayout title="Fishdown">
    <p class="lead">{{ t('app.tagline') }}</p>
    <div class="target stack">
      <p>{{ t('start.drop') }}</p>
      <div class="row">
        <button class="primary" @click="act('import')">{{ t('start.open') }}</button>
        <button @click="act('open')">{{ t('menu.open') }}</button>
      </div>
      <p class="quiet">{{ t('start.formats') }}</p>
    </div>
    <div class="columns">
      <section class="stack">
        <h2>{{ t('start.examples') }}</h2>
        <button v-for="id in EXAMPLE_IDS" :key="id" class="card" @click="openExample(id)">
          {{ t(`example.${id}`) }} <span class="quiet">{{ t(`example.${id}.about`) }}</span>
        </button>
      </section>
      <section class="stack">
        <h2>{{ t('start.type') }}</h2>
        <button v-for="template in TEMPLATES" :key="template" class="card" @click="type(template)">
          {{ t(`template.${template}`) }} <span class="quiet">{{ t(`template.${template}.about`) }}</span>
        </button>
      </section>
      <section class="stack">
        <h2>{{ t('start.recent') }}</h2>
        <div v-for="{ name, path } in recent" :key="path" class="recent">
          <button class="card grow" :title="path" @click="change('project.open', { path })">
            <span class="clip">{{ name }}</span> <span class="quiet clip">{{ path }}</span>
          </button>
          <button
            class="flat"
            :aria-label="t('start.forget', { name })"
            :title="t('start.forget', { name })"
            @click="forget(path)"
          >
            ✕
          </button>
        </div>
        <p v-if="recent.length === 0" class="quiet">{{ t('start.noRecent') }}</p>
      </section>
    </div>
  </ScreenLayout>
</template>

<style scoped>
.target {
  align-items: center;
  margin: 4px 0 8px;
  padding: 26px;
  border: 2px dashed var(--edge);
  border-radius: 10px;
  background: var(--panel);
}
.columns {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 24px;
}
section.stack {
  gap: 6px;
}
.recent {
  display: flex;
  gap: 2px;
}
.card {
  padding: 7px 12px;
  border-color: var(--line);
  text-align: left;
}
.card span {
  display: block;
}
</style>
