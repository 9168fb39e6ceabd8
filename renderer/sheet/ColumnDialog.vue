<script setup lang="ts">
import { reactive } from 'vue'
import { COLUMN_TYPES, type ColumnHead } from '#shared/table/table'
import { WEIGHT_UNITS } from '#shared/table/units'
import { closeDialog } from '../app/dialogs'
import { t } from '../app/state'
import { choicesOf } from '../controls/choice'
import FieldLabel from '../controls/FieldLabel.vue'
import ModalDialog from '../controls/ModalDialog.vue'
import SelectField from '../controls/SelectField.vue'

const props = defineProps<{ title: string; head: ColumnHead }>()
const draft = reactive({ ...props.head })
</script>

<template>
  <ModalDialog
    :title="title"
    :confirm="t('app.ok')"
    :blocked="draft.name.trim() === ''"
    @confirm="closeDialog({ ...draft, unit: draft.unit.trim() })"
  >
    <FieldLabel v-slot="link" :label="t('option.name')"
      ><input v-bind="link" v-model="draft.name" maxlength="200" autofocus
    /></FieldLabel>
    <SelectField
      :label="t('sheet.type')"
      :value="draft.type"
      :choices="choicesOf(COLUMN_TYPES, (type) => t(`type.${type}`))"
      @set="draft.type = $event"
    />
    <FieldLabel v-slot="link" :label="t('sheet.unit')" :hint="t('hint.columnUnit')"
      ><input v-bind="link" v-model="draft.unit" maxlength="100" list="units"
    /></FieldLabel>
    <datalist id="units"><option v-for="unit in WEIGHT_UNITS" :key="unit" :value="unit" /></datalist>
  </ModalDialog>
</template>
