<script setup lang="ts">
import { computed, nextTick, reactive, ref, useTemplateRef } from 'vue'
import { checkComputed, type Computed } from '#shared/table/computed-columns'
import { LONGEST_FORMULA, referenceTo, renameIn } from '#shared/table/formula'
import { findColumn, type ColumnHead } from '#shared/table/table'
import { Refusal, type Message } from '#shared/words/message'
import { closeDialog } from '../app/dialogs'
import { t, translate } from '../app/state'
import { amountHeads } from '../controls/column-choices'
import FieldLabel from '../controls/FieldLabel.vue'
import ModalDialog from '../controls/ModalDialog.vue'

/** `heads` are the columns that the formula may read, and `later` the computed ones after it, whose names are taken. */
const props = defineProps<{ start: Computed; heads: ColumnHead[]; later: ColumnHead[] }>()
const draft = reactive({ ...props.start })
const input = useTemplateRef('input')
/** Faults are shown from the first OK on, so that a half-typed formula is not scolded. */
const tried = ref(false)

function faultOf(heads: ColumnHead[], formula: string): Message | null {
  try {
    checkComputed(heads, { name: draft.name.trim(), formula })
    return null
  } catch (error) {
    if (error instanceof Refusal) return error.reason
    throw error
  }
}
const nameFault = computed(() => faultOf([...props.heads, ...props.later], '0'))
const formulaFault = computed(() => (nameFault.value ? null : faultOf(props.heads, draft.formula)))
const shown = (fault: Message | null): string | undefined =>
  tried.value && fault ? translate.value.say(fault.params?.cause ?? fault) : undefined

async function insert(name: string): Promise<void> {
  const [from, to] = [input.value?.selectionStart ?? 0, input.value?.selectionEnd ?? 0]
  const before = draft.formula.slice(0, from) + referenceTo(name)
  draft.formula = before + draft.formula.slice(to)
  await nextTick()
  input.value?.focus()
  input.value?.setSelectionRange(before.length, before.length)
}

/** Columns are saved under their exact names, by which a renamed one is followed. */
function confirm(): void {
  tried.value = true
  if (nameFault.value || formulaFault.value) return
  const formula = renameIn(draft.formula.trim(), (name) => findColumn(props.heads, name)?.name)
  closeDialog({ name: draft.name.trim(), formula })
}
</script>

<template>
  <ModalDialog :title="t('computed.title')" :confirm="t('app.ok')" @confirm="confirm">
    <FieldLabel v-slot="link" :label="t('option.name')" :hint="t('computed.nameHint')" :fault="shown(nameFault)">
      <input v-bind="link" v-model="draft.name" maxlength="200" autocomplete="off" autofocus />
    </FieldLabel>
    <FieldLabel
      v-slot="link"
      :label="t('computed.formula')"
      :hint="t('computed.formulaHint')"
      :fault="shown(formulaFault)"
    >
      <input
        ref="input"
        v-bind="link"
        v-model="draft.formula"
        :maxlength="LONGEST_FORMULA"
        autocomplete="off"
        spellcheck="false"
      />
    </FieldLabel>
    <div class="row names" role="group" :aria-label="t('computed.insert')">
      <span class="quiet">{{ t('computed.insert') }}</span>
      <button v-for="{ name } in amountHeads(heads)" :key="name" type="button" class="small" @click="insert(name)">
        {{ name }}
      </button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.names {
  flex-wrap: wrap;
  max-height: 140px;
  padding: 2px;
  overflow-y: auto;
}
</style>
