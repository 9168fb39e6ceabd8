<script setup lang="ts">
import { computed } from 'vue'
import { pairFigures, STATE_TONES, type Block, type FigureBlock } from '#shared/present/blocks/blocks'
import ChartFigure from './ChartFigure.vue'
import DataTable from './DataTable.vue'

/** `picks` lists what the screen wants to hear clicks on: a figure's kind of point, or `row` for table rows. */
const props = defineProps<{ blocks: Block[]; picks?: string[] }>()
const emit = defineEmits<{ pick: [id: string]; sweep: [ids: string[]] }>()

const rows = computed(() =>
  pairFigures(props.blocks).map((blocks) => ({ block: blocks[0], figures: blocks as FigureBlock[] })),
)
const wants = (kind: string | undefined): boolean => props.picks?.includes(kind ?? '') ?? false
</script>

<template>
  <template v-for="({ block, figures }, index) in rows" :key="index">
    <div v-if="block.kind === 'title'" class="row">
      <div class="grow">
        <h2 class="title">{{ block.text }}</h2>
        <p class="quiet">{{ block.details.join('  ·  ') }}</p>
      </div>
      <img v-if="block.logo" :src="block.logo" alt="" />
    </div>
    <h2 v-else-if="block.kind === 'heading'" :class="`level-${block.level}`">{{ block.text }}</h2>
    <p v-else-if="block.kind === 'paragraph'" :class="block.tone">{{ block.text }}</p>
    <ul v-else-if="block.kind === 'list'">
      <li v-for="(item, at) in block.items" :key="at">{{ item }}</li>
    </ul>
    <div v-else-if="block.kind === 'notice'" class="notice" :class="block.grade">
      <strong>{{ block.title }}</strong>
      <ul v-if="block.items.length > 0">
        <li v-for="(item, at) in block.items" :key="at">{{ item }}</li>
      </ul>
    </div>
    <div
      v-else-if="block.kind === 'answer'"
      class="answer"
      :class="block.state && STATE_TONES[block.state]"
      role="status"
    >
      <strong>{{ block.title }}</strong>
      <p>{{ block.text }}</p>
    </div>
    <dl v-else-if="block.kind === 'facts'">
      <div v-for="fact in block.facts" :key="fact.label" :title="fact.hint">
        <dt class="quiet">{{ fact.label }}</dt>
        <dd class="value">{{ fact.value }}</dd>
        <dd class="quiet">{{ fact.detail }}</dd>
      </div>
    </dl>
    <hr v-else-if="block.kind === 'pageBreak'" />
    <DataTable
      v-else-if="block.kind === 'table'"
      :block="block"
      :pickable="wants('row')"
      @pick="emit('pick', $event)"
    />
    <div v-else :class="{ 'pair wide': block.small }">
      <ChartFigure
        v-for="(figure, at) in figures"
        :key="at"
        :figure="figure"
        :pickable="wants(figure.picks)"
        @pick="emit('pick', $event)"
        @sweep="emit('sweep', $event)"
      />
    </div>
  </template>
</template>

<style scoped>
h2 {
  margin-top: 6px;
}
.title {
  font-size: 22px;
  color: var(--accent);
}
.level-1 {
  font-size: 17px;
  color: var(--accent);
}
img {
  max-width: 160px;
  max-height: 56px;
}
p {
  overflow-wrap: anywhere;
}
.code {
  padding: 6px 10px;
  background: var(--panel);
  font-family: monospace;
}
.answer {
  padding: 9px 14px;
  border-left: 4px solid var(--ink, var(--accent));
  border-radius: 3px;
  background: var(--fill, var(--panel));
  font-size: 14px;
}
.answer strong {
  font-size: 18px;
  font-weight: 600;
  line-height: 1.3;
}
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 16px;
}
dl > div {
  flex: 1 1 115px;
  padding-left: 10px;
  border-left: 2px solid var(--line);
}
[title] > dt {
  width: fit-content;
  text-decoration: underline dotted;
  cursor: help;
}
.value {
  font-size: 18px;
  font-weight: 600;
  line-height: 1.25;
}
hr {
  width: 100%;
  border: 0;
  border-top: 1px dashed var(--edge);
}
</style>
