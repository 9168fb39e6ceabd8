<script setup lang="ts">
import { computed } from 'vue'
import { WORKSHEET, type Worksheet } from '#shared/jobs/advice/worksheet-settings'
import { EXERCISE_RATES } from '#shared/project/examples/examples'
import type { ItemOf } from '#shared/project/items'
import { itemsOf, language, saveItem, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import { orNone } from '../controls/column-choices'
import NumbersField from '../controls/NumbersField.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import SelectField from '../controls/SelectField.vue'
import SettingFields from '../controls/SettingFields.vue'

const props = defineProps<{ item: ItemOf<'worksheet'> }>()
const answer = useRequest('worksheet.view', () => ({ sheet: props.item.body, language: language.value }))
const set = (change: Partial<Worksheet>): void => saveItem({ ...props.item, body: { ...props.item.body, ...change } })

const fields = computed(() => ({ settings: WORKSHEET, values: props.item.body, onSet: set }))
</script>

<template>
  <ScreenLayout :title="item.name">
    <AnswerStatus :answer="answer" />
    <BlockList v-if="answer.value" :blocks="answer.value" />
    <template #options>
      <OptionGroup :title="t('yield.title')">
        <SelectField
          :label="translate.pick(WORKSHEET.biomassFrom.label)"
          :value="item.body.biomassFrom"
          :choices="
            orNone(
              itemsOf('analysis').map(({ id, name }) => ({ value: id, label: name })),
              t('worksheet.typed'),
            )
          "
          @set="set({ biomassFrom: $event })"
        />
        <SettingFields v-if="item.body.biomassFrom === null" v-bind="fields" :only="['biomass']" />
        <SettingFields v-bind="fields" panel="yield" />
      </OptionGroup>
      <OptionGroup :title="t('mortality.title')">
        <NumbersField
          :label="translate.pick(WORKSHEET.rates.label)"
          :hint="translate.pick(WORKSHEET.rates.hint)"
          :width="2"
          :rows="4"
          :value="item.body.rates.map(({ time, cpue }) => [time, cpue])"
          @set="set({ rates: $event.map(([time, cpue]) => ({ time, cpue })) })"
        />
        <button class="link" @click="set({ rates: EXERCISE_RATES })">{{ t('worksheet.exercise') }}</button>
        <SettingFields v-bind="fields" panel="mortality" />
      </OptionGroup>
      <OptionGroup :title="t('plan.title')">
        <SettingFields v-bind="fields" panel="plan" />
      </OptionGroup>
    </template>
  </ScreenLayout>
</template>
