<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import french from '../../docs/guide.fr.md?raw'
import english from '../../docs/guide.md?raw'
import { language, t } from '../app/state'
import BlockList from '../blocks/BlockList.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import { guideBlocks } from './guide-blocks'

const article = useTemplateRef('article')
const blocks = computed(() => guideBlocks(language.value === 'fr' ? french : english))
const chapters = computed(() =>
  blocks.value.flatMap((block) => (block.kind === 'heading' && block.level === 1 ? [block.text] : [])),
)
</script>

<template>
  <ScreenLayout :title="t('menu.guide')">
    <article ref="article" class="stack"><BlockList :blocks="blocks" /></article>
    <template #options>
      <OptionGroup :title="t('help.contents')">
        <button
          v-for="(chapter, at) in chapters"
          :key="at"
          class="link"
          @click="article?.querySelectorAll('.level-1')[at].scrollIntoView()"
        >
          {{ chapter }}
        </button>
      </OptionGroup>
    </template>
  </ScreenLayout>
</template>

<style scoped>
article {
  max-width: 760px;
  gap: 8px;
}
</style>
