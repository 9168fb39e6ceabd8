<script setup lang="ts">
import { worksheetSchema, type Worksheet } from '#shared/advice/settings'
import { EXERCISE_RATES } from '#shared/examples/examples'
import type { ItemOf } from '#shared/project/items'
import { orNone } from '../analysis/column-choices'
import { itemsOf, language, saveItem, t } from '../app/state'
import { useRequest } from '../app/use-request'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import NumberField from '../controls/NumberField.vue'
import NumbersField from '../controls/NumbersField.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import SelectField from '../controls/SelectField.vue'

const props = defineProps<{ item: ItemOf<'worksheet'> }>()
const answer = useRequest('worksheet.view', () => ({ sheet: props.item.body, language: language.value }))
const set = (change: Partial<Worksheet>): void => saveItem({ ...props.item, body: { ...props.item.body, ...change } })

const field = (
  name: Exclude<keyof Worksheet, 'rates' | 'biomassFrom'>,
): {
  label: string
  value: number | null
  schema: (typeof worksheetSchema.shape)[typeof name]
  onSet: (value: number | null) => void
} => ({
  label: t(`option.${name}`),
  value: props.item.body[name],
  schema: worksheetSchema.shape[name],
  onSet: (value) => set({ [name]: value }),
})
</script>

<template>
  <ScreenLayout :title="item.name">
    <AnswerStatus :answer="answer" />
    <BlockList v-if="answer.value" :blocks="answer.value" />
    <template #options>
      <OptionGroup :title="t('yield.title')">
        <SelectField
          :label="t('option.biomassFrom')"
          :value="item.body.biomassFrom"
          :choices="
            orNone(
              itemsOf('analysis').map(({ id, name }) => ({ value: id, label: name })),
              t('worksheet.typed'),
            )
          "
          @set="set({ biomassFrom: $event })"
        />
        <NumberField v-if="item.body.biomassFrom === null" v-bind="field('biomass')" />
        <NumberField v-bind="field('naturalMortality')" />
        <NumberField v-bind="field('totalMortality')" />
        <NumberField v-bind="field('annualCatch')" />
      </OptionGroup>
      <OptionGroup :title="t('mortality.title')">
        <NumbersField
          :label="t('option.rates')"
          :hint="t('hint.rates')"
          :width="2"
          :rows="4"
          :value="item.body.rates.map(({ time, cpue }) => [time, cpue])"
          @set="set({ rates: $event.map(([time, cpue]) => ({ time, cpue })) })"
        />
        <button class="link" @click="set({ rates: EXERCISE_RATES })">{{ t('worksheet.exercise') }}</button>
        <NumberField v-bind="field('ratesMortality')" />
      </OptionGroup>
      <OptionGroup :title="t('plan.title')">
        <NumberField v-bind="field('planStock')" />
        <NumberField v-bind="field('planQ')" :hint="t('hint.catchability')" />
        <NumberField v-bind="field('planNoise')" percent />
        <NumberField v-bind="field('planWidth')" percent :hint="t('hint.widthGoal')" />
      </OptionGroup>
    </template>
  </ScreenLayout>
</template>
