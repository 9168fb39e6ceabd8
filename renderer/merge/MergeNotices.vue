<script setup lang="ts">
import { computed } from 'vue'
import { CHANGED_ACTIONS, withMatch, withName, type MergeChoices } from '#shared/project/merge/choices'
import type { MergePreview } from '#shared/project/merge/plan-merge'
import { t } from '../app/state'

/** The questions that hold a merge back, and then what it would do that the rows do not show. */
const props = defineProps<{ plan: MergePreview; choices: MergeChoices }>()
const emit = defineEmits<{ set: [change: Partial<MergeChoices>] }>()

interface Question {
  text: string
  answers: { label: string; change: Partial<MergeChoices> }[]
}

const questions = computed((): Question[] => {
  const { plan, choices } = props
  const ofColumns = plan.columns
    .filter(({ open }) => open)
    .map(({ from, to }) => ({
      text: t('merge.sameUnit', { from, to: to ?? '' }),
      answers: [
        { label: t('answer.yes'), change: withMatch(choices, { from, to }) },
        { label: t('answer.no'), change: withMatch(choices, { from, to: null }) },
      ],
    }))
  const ofNames = plan.names
    .filter(({ open }) => open)
    .map(({ column, from, likeliest }) => ({
      text: t('merge.isItKnown', { column, from, likeliest: likeliest ?? '' }),
      answers: [
        { label: likeliest ?? '', change: withName(choices, { column, from, to: likeliest ?? from }) },
        { label: t('merge.newName'), change: withName(choices, { column, from, to: from }) },
      ],
    }))
  const ofRows = {
    text: t('merge.correctOrAdd', { count: plan.counts.changed, key: plan.key }),
    answers: CHANGED_ACTIONS.map((changed) => ({ label: t(`merge.${changed}`), change: { changed } })),
  }
  return [...ofColumns, ...ofNames, ...(plan.action === null ? [ofRows] : [])]
})

const notices = computed((): { text: string; warns?: boolean }[] => {
  const { columns, names, missing, counts, key, clashingLines, absentRows } = props.plan
  const added = columns.flatMap(({ from, to }) => (to === null ? from : []))
  return [
    ...columns.flatMap(({ from, to, by, units, factor, open }) => {
      if (to === null || open || (by === 'name' && !units)) return []
      if (!units) return { text: t('merge.matched', { from, to }) }
      return factor === 1
        ? { text: t('merge.asItStands', { from, to }), warns: true }
        : { text: t('merge.converted', { from, to, unit: units[0], into: units[1] }) }
    }),
    ...names.flatMap(({ from, to }) => (from === to ? [] : { text: `${t('merge.readAs', { from, to })}.` })),
    counts.outdated > 0 && { text: t('merge.outdated', { count: counts.outdated }) },
    counts.absent > 0 && {
      text: t('merge.absent', { count: counts.absent, rows: absentRows.map(String) }),
      warns: true,
    },
    key.length === 0 && { text: t('merge.noKey'), warns: true },
    counts.clashing > 0 && { text: t('merge.clashing', { key, lines: clashingLines.map(String) }), warns: true },
    added.length > 0 && { text: t('merge.newColumns', { count: added.length, names: added }), warns: true },
    missing.length > 0 && { text: t('merge.missingColumns', { count: missing.length, names: missing }), warns: true },
  ].filter((notice) => notice !== false)
})
</script>

<template>
  <div v-for="{ text, answers } in questions" :key="text" class="notice marginal row" role="group" :aria-label="text">
    <strong class="grow">{{ text }}</strong>
    <button v-for="{ label, change } in answers" :key="label" class="small" @click="emit('set', change)">
      {{ label }}
    </button>
  </div>
  <p v-for="{ text } in notices.filter(({ warns }) => warns)" :key="text" class="notice marginal">{{ text }}</p>
  <p>{{ notices.flatMap(({ text, warns }) => (warns ? [] : text)).join(' ') }}</p>
</template>
