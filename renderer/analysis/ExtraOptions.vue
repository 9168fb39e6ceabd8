<script setup lang="ts">
import { optionsSchema } from '#shared/estimators/options'
import { t, translate } from '../app/state'
import { choicesOf } from '../controls/choice'
import MultiField from '../controls/MultiField.vue'
import NumberField from '../controls/NumberField.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import { amountHeads, columnChoices, orNone } from './column-choices'
import { useAnalysis } from './use-analysis'

const { analysis, heads, update } = useAnalysis()
</script>

<template>
  <OptionGroup :title="t('section.species')" closed>
    <MultiField
      :label="t('option.speciesColumns')"
      :hint="t('hint.speciesColumns')"
      :value="analysis.recipe.speciesColumns"
      :choices="columnChoices(amountHeads(heads))"
      @set="update('recipe', { speciesColumns: $event })"
    />
  </OptionGroup>
  <OptionGroup :title="t('tags.title')" closed>
    <NumberField
      :label="t('option.tagsReleased')"
      :hint="t('hint.tags')"
      :value="analysis.options.tagsReleased"
      :schema="optionsSchema.shape.tagsReleased"
      @set="update('options', { tagsReleased: $event })"
    />
    <SelectField
      :label="t('option.recaptures')"
      :value="analysis.recipe.recaptures"
      :choices="orNone(columnChoices(amountHeads(heads)))"
      @set="update('recipe', { recaptures: $event })"
    />
  </OptionGroup>
  <OptionGroup :title="t('panel.bootstrap')" closed>
    <SelectField
      :label="t('option.bootstrap')"
      :hint="t('hint.bootstrap')"
      :value="analysis.options.bootstrap"
      :choices="
        choicesOf([0, 200, 1000, 10_000, 100_000], (count) => (count ? translate.number(count) : t('field.none')))
      "
      @set="update('options', { bootstrap: $event })"
    />
    <NumberField
      :label="t('option.seed')"
      :hint="t('hint.seed')"
      :value="analysis.options.seed"
      :schema="optionsSchema.shape.seed"
      @set="update('options', { seed: $event })"
    />
  </OptionGroup>
</template>
