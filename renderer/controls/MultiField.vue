<script setup lang="ts" generic="Value extends string">
import { computed, ref, useId } from 'vue'
import { t } from '../app/state'
import CheckField from './CheckField.vue'
import type { Choice } from './choice'

/** `alone` is a choice that goes with no other. */
const props = defineProps<{ label: string; hint?: string; value: Value[]; choices: Choice<Value>[]; alone?: string }>()
const emit = defineEmits<{ set: [value: Value[]] }>()

const id = useId()
const open = ref(false)
const listed = computed((): Choice<Value>[] => [
  ...props.value
    .filter((own) => !props.choices.some(({ value }) => value === own))
    .map((value) => ({ value, label: value })),
  ...props.choices,
])
const chosen = computed(() => listed.value.filter(({ value }) => props.value.includes(value)))
function toggle(changed: Value, on: boolean): void {
  const stays = (value: Value): boolean =>
    props.value.includes(value) && !(on && (changed === props.alone || value === props.alone))
  emit(
    'set',
    listed.value.map(({ value }) => value).filter((value) => (value === changed ? on : stays(value))),
  )
}
</script>

<template>
  <div class="field" role="group" :aria-labelledby="id" @keydown.esc="open = false">
    <label :id="id" :for="`${id}-button`">{{ label }}</label>
    <button
      :id="`${id}-button`"
      type="button"
      class="opener"
      :aria-expanded="open"
      :aria-describedby="`${id}-chosen`"
      @click="open = !open"
    >
      <span :id="`${id}-chosen`" class="clip grow">{{
        chosen.map((choice) => choice.label).join(', ') || t('field.none')
      }}</span>
      <span aria-hidden="true">{{ open ? '▴' : '▾' }}</span>
    </button>
    <div v-if="open" class="choices scroll">
      <CheckField
        v-for="choice in listed"
        :key="choice.value"
        :label="choice.label"
        :value="value.includes(choice.value)"
        @set="toggle(choice.value, $event)"
      />
    </div>
    <small v-if="hint">{{ hint }}</small>
  </div>
</template>

<style scoped>
.opener {
  display: flex;
  padding: 2px 6px 2px 9px;
  text-align: left;
}
.choices {
  max-height: 190px;
  padding: 4px 8px;
  border: 1px solid var(--line);
  border-radius: 4px;
  background: var(--paper);
}
</style>
