<script setup lang="ts" generic="Values extends Record<string, unknown>">
import { computed } from 'vue'
import type { Settings } from '#shared/words/setting'
import type { Surround } from './setting-choices'
import SettingField from './SettingField.vue'

/** The fields of the settings in one panel, in the order of their declaration. `only` narrows them to some names. */
const props = defineProps<{
  settings: Settings
  values: Values
  panel?: string
  only?: readonly string[]
  surround?: Surround
  none?: string
}>()
const emit = defineEmits<{ set: [change: Partial<Values>] }>()

const listed = computed(() =>
  Object.entries(props.settings).filter(
    ([name, { panel }]) => panel === props.panel && (props.only?.includes(name) ?? true),
  ),
)
</script>

<template>
  <SettingField
    v-for="[name, setting] in listed"
    :key="name"
    :setting="setting"
    :value="values[name]"
    :surround="surround"
    :none="none"
    @set="emit('set', { [name]: $event } as Partial<Values>)"
  />
</template>
