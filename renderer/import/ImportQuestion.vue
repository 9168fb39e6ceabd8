<script setup lang="ts">
import { computed } from 'vue'
import type { ImportOptions, Question } from '#shared/reading/shaping/import-types'
import { dayForMonth } from '#shared/table/calendar'
import { DATE_ORDERS, parseDate } from '#shared/table/parse-date'
import { parseNumber } from '#shared/table/parse-number'
import { language, t, translate } from '../app/state'

const props = defineProps<{ question: Question }>()
const emit = defineEmits<{ answer: [options: ImportOptions] }>()

const inWords = (date: string): string =>
  new Date(date.slice(0, 10)).toLocaleDateString(`${language.value}-CA`, { dateStyle: 'long', timeZone: 'UTC' })

/** Each answer is shown as what the cell would then mean. */
const answers = computed((): { label: string; options: ImportOptions }[] => {
  const { kind, value } = props.question
  if (kind === 'decimal') {
    return (['.', ','] as const).map((decimal) => {
      const number = Number(parseNumber(value, decimal))
      return {
        label: t(value.includes(decimal) ? 'import.asFraction' : 'import.asThousands', {
          number: translate.value.number(number, 'plain'),
        }),
        options: { decimal },
      }
    })
  }
  if (kind === 'swapDates')
    return [
      { label: inWords(value), options: { swapDates: 'no' } },
      { label: inWords(dayForMonth(value)), options: { swapDates: 'yes' } },
    ]
  return DATE_ORDERS.flatMap((dateOrder) => {
    const date = parseDate(value, dateOrder)
    return date ? [{ label: inWords(date), options: { dateOrder } }] : []
  })
})
</script>

<template>
  <div class="notice marginal row" role="alert">
    <span class="grow"
      >{{ t(`question.${question.kind}`, { line: question.line, column: question.column, value: question.value }) }}
      <strong>{{ t('import.which') }}</strong></span
    >
    <button v-for="({ label, options }, at) in answers" :key="at" type="button" @click="emit('answer', options)">
      {{ label }}
    </button>
  </div>
</template>
