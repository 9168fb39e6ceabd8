<script setup lang="ts">
import { computed } from 'vue'
import { ownSettings, withOwnSettings } from '#shared/jobs/advice/area-settings'
import { ADVICE, AREA_ADVICE } from '#shared/jobs/advice/settings'
import type { Setting } from '#shared/words/setting'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import SettingField from '../controls/SettingField.vue'

/** Some settings of the advice. With several areas, each says whose it is. With `forAll` null, a rate that the
 * area has not set for itself is that of all. `brief` leaves out the hints. */
const props = defineProps<{ names: (keyof typeof ADVICE)[]; forAll?: boolean | null; brief?: boolean }>()
const { analysis, fit, words, update } = useAnalysis()

const fields = computed(() => {
  const { advice } = analysis.value
  const area = fit.value?.area
  return props.names.map((name) => {
    const setting: Setting = ADVICE[name]
    const shared = props.forAll ?? (name === 'targetRate' && ownSettings(advice, area?.key ?? '').targetRate === null)
    const own = area && !shared && name in AREA_ADVICE ? area : null
    const unit = 'amount' in setting.control && words.value ? ` (${words.value.unit})` : ''
    const label = translate.value.pick(setting.label) + unit
    return {
      key: `${name} ${own?.key}`,
      setting,
      label: area ? `${label}, ${own?.name ?? t('scope.all')}` : label,
      surround: { unit: words.value?.unit },
      hint: props.brief ? '' : undefined,
      value: own ? ownSettings(advice, own.key)[name as keyof typeof AREA_ADVICE] : advice[name],
      fallback: own ? advice[name] : undefined,
      onSet: (value: unknown) =>
        update(
          'advice',
          own ? { areas: withOwnSettings(analysis.value.advice, own.key, { [name]: value }) } : { [name]: value },
        ),
    }
  })
})
</script>

<template>
  <SettingField v-for="{ key, ...field } in fields" :key="key" v-bind="field" />
</template>
