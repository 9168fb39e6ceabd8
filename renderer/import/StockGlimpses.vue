<script setup lang="ts">
import type { Glimpse } from '#shared/jobs/reading-yield'
import { largest } from '#shared/maths/summaries'
import type { Words } from '#shared/present/blocks/words'
import { t } from '../app/state'

/** Small plots of the catch rates as read, in which a wrong column or a missed group is plain to see. */
defineProps<{ glimpses: Glimpse[]; words: Words }>()

/** Each point's place in percent, on an axis that starts at zero. */
function pointsOf({ rates }: Glimpse): { x: string; y: string }[] {
  const highest = largest(rates.map((rate) => rate ?? 0)) || 1
  return rates.flatMap((rate, at) =>
    rate === null
      ? []
      : { x: `${4 + (92 * at) / Math.max(1, rates.length - 1)}%`, y: `${92 - (84 * rate) / highest}%` },
  )
}
</script>

<template>
  <section :aria-label="t('read.plots')">
    <strong>{{ t('read.plots') }}</strong>
    <div class="plots">
      <figure v-for="(glimpse, at) in glimpses" :key="at">
        <figcaption class="quiet">
          <span class="clip" :title="glimpse.name">{{ glimpse.name }}</span>
          <span>{{ words.amount(glimpse.caught) }}</span>
        </figcaption>
        <svg aria-hidden="true">
          <line x1="0" x2="100%" y1="92%" y2="92%" />
          <circle v-for="({ x, y }, point) in pointsOf(glimpse)" :key="point" :cx="x" :cy="y" r="2.5" />
        </svg>
      </figure>
    </div>
  </section>
</template>

<style scoped>
.plots {
  display: grid;
  grid-auto-columns: minmax(0, 260px);
  grid-auto-flow: column;
  gap: 8px;
  margin-top: 4px;
}
figure {
  margin: 0;
  padding: 4px 8px 0;
  border: 1px solid var(--line);
  border-radius: 6px;
}
figcaption {
  display: flex;
  justify-content: space-between;
  gap: 6px;
  white-space: nowrap;
}
svg {
  width: 100%;
  height: 72px;
  fill: var(--accent);
}
line {
  stroke: var(--edge);
}
</style>
