<script setup lang="ts">
import { computed, reactive } from 'vue'
import type { Preview } from '#shared/api/commands/commands'
import { MILLIMETRES, HOURS, unitFactor } from '#shared/table/parse-quantity'
import { ACROSS, LEFT_OUT, linesIn, SECTION_MARKS, STEP_KINDS, stepSchema, type StepKind } from '#shared/table/steps'
import type { ColumnHead } from '#shared/table/table'
import { WEIGHT_UNITS } from '#shared/table/units'
import { closeDialog } from '../app/dialogs'
import { t } from '../app/state'
import CheckField from '../controls/CheckField.vue'
import { choicesOf } from '../controls/choice'
import { columnChoices, orNone } from '../controls/column-choices'
import FieldLabel from '../controls/FieldLabel.vue'
import ModalDialog from '../controls/ModalDialog.vue'
import MultiField from '../controls/MultiField.vue'
import SelectField from '../controls/SelectField.vue'

/** Asks for a step, and closes with it. */
const props = defineProps<{ preview: Preview }>()

const UNITS = [...WEIGHT_UNITS, ...Object.keys(HOURS), ...Object.keys(MILLIMETRES)]

const form = reactive({
  kind: 'leaveOutLines' as StepKind,
  line: String(props.preview.headerLine),
  twoRows: false,
  what: 'total' as (typeof LEFT_OUT)[number],
  lines: '',
  by: 'heading' as (typeof SECTION_MARKS)[number],
  into: '',
  columns: [] as string[],
  across: null as (typeof ACROSS)[number] | null,
  measures: null as string | null,
  sheets: [...(props.preview.stackable.length > 0 ? props.preview.stackable : props.preview.sheets)],
  column: null as string | null,
  unit: 'kg',
  from: null as string | null,
})

/** The columns that a step of one column can be about. */
const headsFor = (kind: StepKind): ColumnHead[] =>
  props.preview.heads.filter(({ type }) => (kind === 'swapDates' ? type === 'date' : type !== 'date'))
const kinds = computed(() =>
  choicesOf(STEP_KINDS, (kind) => t(`steps.kind.${kind}`)).map((choice) => ({
    ...choice,
    disabled: choice.value === 'stack' ? props.preview.sheets.length < 2 : headsFor(choice.value).length === 0,
  })),
)
const convertible = computed(() => UNITS.filter((unit) => unit !== form.unit && unitFactor(unit, form.unit) !== null))
const usualName = computed(() =>
  form.kind === 'sections' ? '' : form.across === 'number' ? 'Period' : (form.across ?? 'Group'),
)

/** The step, once the form has all that it needs. The schema keeps the fields of the chosen kind. */
const step = computed(
  () =>
    stepSchema.safeParse({
      ...form,
      line: /^\d+$/.test(form.line.trim()) ? Number(form.line) : null,
      rows: form.twoRows ? 2 : 1,
      lines: linesIn(form.lines),
      into: form.into.trim() || usualName.value || undefined,
      across: form.across ?? form.columns,
      measures: form.measures ?? undefined,
      except: props.preview.stackable.filter((name) => !form.sheets.includes(name)),
      from: convertible.value.find((unit) => unit === form.from),
    }).data,
)
</script>

<template>
  <ModalDialog :title="t('steps.dialog')" :confirm="t('steps.confirm')" :blocked="!step" @confirm="closeDialog(step)">
    <SelectField
      :label="t('steps.kind')"
      :value="form.kind"
      :choices="kinds"
      @set="Object.assign(form, { kind: $event, column: null })"
    />
    <template v-if="form.kind === 'header'">
      <FieldLabel v-slot="link" :label="t('steps.line')">
        <input v-bind="link" v-model="form.line" inputmode="numeric" autocomplete="off" />
      </FieldLabel>
      <CheckField :label="t('steps.twoRows')" :value="form.twoRows" @set="form.twoRows = $event" />
    </template>
    <SelectField
      v-if="form.kind === 'leaveOut'"
      :label="t('steps.which')"
      :value="form.what"
      :choices="choicesOf(LEFT_OUT, (what) => t(`step.leaveOut.${what}`))"
      @set="form.what = $event"
    />
    <FieldLabel
      v-if="form.kind === 'leaveOutLines'"
      v-slot="link"
      :label="t('steps.lines')"
      :hint="t('steps.linesHint')"
    >
      <input v-bind="link" v-model="form.lines" autocomplete="off" />
    </FieldLabel>
    <SelectField
      v-if="form.kind === 'sections'"
      :label="t('steps.which')"
      :value="form.by"
      :choices="choicesOf(SECTION_MARKS, (by) => t(`step.sections.${by}`))"
      @set="form.by = $event"
    />
    <SelectField
      v-if="form.kind === 'unpivot'"
      :label="t('steps.which')"
      :value="form.across"
      :choices="
        orNone(
          choicesOf(ACROSS, (across) => t(`step.across.${across}`)),
          t('steps.chosenColumns'),
        )
      "
      @set="form.across = $event"
    />
    <MultiField
      v-if="form.kind === 'fillDown' || (form.kind === 'unpivot' && form.across === null)"
      :label="t('steps.columns')"
      :value="form.columns"
      :choices="columnChoices(preview.heads)"
      @set="form.columns = $event"
    />
    <FieldLabel v-if="form.kind === 'unpivot' || form.kind === 'sections'" v-slot="link" :label="t('steps.into')">
      <input v-bind="link" v-model="form.into" :placeholder="usualName" autocomplete="off" />
    </FieldLabel>
    <SelectField
      v-if="form.kind === 'unpivot'"
      :label="t('steps.measures')"
      :value="form.measures"
      :choices="orNone(columnChoices(preview.heads.filter(({ type }) => type === 'text')))"
      @set="form.measures = $event"
    />
    <MultiField
      v-if="form.kind === 'stack'"
      :label="t('steps.sheets')"
      :value="form.sheets"
      :choices="choicesOf(preview.sheets)"
      @set="form.sheets = $event"
    />
    <SelectField
      v-if="form.kind === 'swapDates' || form.kind === 'units'"
      :label="t('steps.column')"
      :value="form.column"
      :choices="orNone(columnChoices(headsFor(form.kind)))"
      @set="form.column = $event"
    />
    <div v-if="form.kind === 'units'" class="pair">
      <SelectField
        :label="t('steps.unit')"
        :value="form.unit"
        :choices="choicesOf(UNITS)"
        @set="Object.assign(form, { unit: $event, from: null })"
      />
      <SelectField
        :label="t('steps.from')"
        :value="form.from"
        :choices="orNone(choicesOf(convertible))"
        @set="form.from = $event"
      />
    </div>
  </ModalDialog>
</template>
