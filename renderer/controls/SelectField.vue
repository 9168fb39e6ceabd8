<script setup lang="ts" generic="Value extends string | number | boolean | null">
import { computed } from 'vue'
import type { Choice } from './choice'
import FieldLabel from './FieldLabel.vue'

const props = defineProps<{ label: string; hint?: string; value: Value; choices: Choice<Value>[] }>()
const emit = defineEmits<{ set: [value: Value] }>()

// A value that is no longer among the choices is still shown, rather than passing for the first of them.
const listed = computed(() =>
  props.choices.some(({ value }) => value === props.value)
    ? props.choices
    : [{ value: props.value, label: String(props.value ?? '') }, ...props.choices],
)
</script>

<template>
  <FieldLabel v-slot="link" :label="label" :hint="hint">
    <select
      v-bind="link"
      :value="listed.findIndex((choice) => choice.value === value)"
      @change="emit('set', listed[($event.target as HTMLSelectElement).selectedIndex].value)"
    >
      <option
        v-for="(choice, index) in listed"
        :key="index"
        v-memo="[choice.label, choice.disabled]"
        :value="index"
        :disabled="choice.disabled"
      >
        {{ choice.label }}
      </option>
    </select>
  </FieldLabel>
</template>
