<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { Preview } from '#shared/api/commands/commands'
import { wordsFor } from '#shared/present/blocks/words'
import { yieldSentence } from '#shared/present/views/reading-view'
import { findingWords } from '#shared/reading/finding'
import { withChange } from '#shared/reading/recipe/assign-role'
import type { Recipe } from '#shared/reading/recipe/recipe'
import type { ImportOptions } from '#shared/reading/shaping/import-types'
import { findColumn } from '#shared/table/table'
import ColumnFields from '../analysis/ColumnFields.vue'
import { call } from '../app/host'
import { change, importing, itemsOf, project, say, show, shown, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import AnswerStatus from '../controls/AnswerStatus.vue'
import CheckField from '../controls/CheckField.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import SelectField from '../controls/SelectField.vue'
import { chooseProjectFor } from '../start/which-project'
import FileOptions from './FileOptions.vue'
import ImportQuestion from './ImportQuestion.vue'
import JobChoice from './JobChoice.vue'
import PreviewTable from './PreviewTable.vue'
import RoleQuestion from './RoleQuestion.vue'
import StepList from './StepList.vue'
import StockGlimpses from './StockGlimpses.vue'

const props = defineProps<{ first: Preview; appendTo: string | null }>()

const preview = shallowRef(props.first)
const options = shallowRef<ImportOptions>({})
const recipe = shallowRef<Recipe>(props.first.recipe)
const like = ref<string | null>(null)
const skipRepeated = ref(true)
watch(
  () => props.first,
  (first) => ([preview.value, recipe.value, options.value, like.value] = [first, first.recipe, {}, null]),
)

const check = useRequest('import.check', () => (props.appendTo === null ? { recipe: recipe.value } : null), {
  also: () => [preview.value.sheet, options.value],
})
const overlap = useRequest('import.overlap', () => (props.appendTo === null ? null : { dataset: props.appendTo }), {
  also: () => options.value,
})
const warnings = computed(() => [
  ...(check.value?.warnings ?? []).filter(({ key }) => !key.startsWith('finding.')),
  ...preview.value.warnings,
])
/** The doubts that are not asked as questions. */
const doubts = computed(() => {
  const asked = check.value?.questions.map(({ text }) => say(text)) ?? []
  return (check.value?.doubts ?? []).filter((doubt) => !asked.includes(say(findingWords(doubt)[0]))).slice(0, 4)
})
const set = (change: Partial<Recipe>): void => void (recipe.value = withChange(recipe.value, change))
const blocked = computed(() => preview.value.questions.length > 0)

/** A reading that fails leaves the last one in place. What the user has chosen stays, unless the columns changed. */
async function reread(more: ImportOptions): Promise<void> {
  const wanted = { ...options.value, ...more }
  const next = await call('import.reread', { options: wanted })
  if (recipe.value === preview.value.recipe || JSON.stringify(next.heads) !== JSON.stringify(preview.value.heads))
    recipe.value = next.recipe
  else recipe.value = { ...recipe.value, unread: next.unread }
  ;[preview.value, options.value] = [next, wanted]
}

/** These options say anew how the file is shaped, so its steps are guessed again. */
const reshapes = (change: ImportOptions): boolean =>
  ['sheet', 'headerLine', 'stackSheets', 'stackYears'].some((name) => name in change)

/** Where the guessed steps do not give a dataset's columns, its own steps are tried on this file. */
async function shapeLike(dataset: string | null | undefined): Promise<void> {
  const steps = itemsOf('dataset').find(({ id }) => id === dataset)?.body.steps ?? []
  const wanted = project.value?.tables[dataset ?? '']?.heads ?? []
  if (steps.length > 0 && !wanted.every(({ name }) => findColumn(preview.value.heads, name)))
    await reread({ steps }).catch(() => undefined)
}
void shapeLike(props.appendTo)

async function follow(id: string | null): Promise<void> {
  like.value = id
  const model = itemsOf('analysis').find((item) => item.id === id)?.body
  await shapeLike(model?.dataset)
  recipe.value = model?.recipe ?? preview.value.recipe
  recipe.value = { ...recipe.value, unread: preview.value.unread }
}

/** While the table is being saved, an edit to the preview would be lost and a second click would import it twice. */
const accepting = ref(false)

async function accept(analysed: boolean): Promise<void> {
  const apart = props.appendTo === null && like.value === null
  if (apart && !(await chooseProjectFor(preview.value.name))) return
  accepting.value = true
  // A job that the user left as it was shown is confirmed with the rest.
  if (recipe.value.job === 'auto' && check.value && like.value === null) set({ job: check.value.job })
  const saved =
    props.appendTo === null
      ? change('import.accept', { name: preview.value.name, recipe: analysed ? recipe.value : null, like: like.value })
      : change('import.append', { dataset: props.appendTo, skipRepeated: skipRepeated.value })
  await saved.finally(() => (accepting.value = false))
  importing.value = null
  // A season under way is run from its sheet, where the answer stands beside the rows.
  const made = itemsOf('analysis').find(({ id }) => id === shown.value)
  if (analysed && made?.body.recipe.job === 'season') show(made.body.dataset)
}
</script>

<template>
  <ScreenLayout
    :title="t(appendTo === null ? 'import.title' : 'import.appendTitle', { name: preview.name })"
    fill
    :frozen="accepting"
  >
    <template #actions>
      <button @click="importing = null">{{ t('app.cancel') }}</button>
      <button v-if="appendTo === null" :disabled="blocked" @click="accept(false)">{{ t('import.tableOnly') }}</button>
      <button class="primary" :disabled="blocked || check.error !== null" @click="accept(true)">
        {{ t(appendTo === null ? 'import.estimate' : 'import.add') }}
      </button>
    </template>
    <div class="notes stack scroll" tabindex="0">
      <JobChoice
        v-if="appendTo === null"
        :job="recipe.job === 'auto' ? check.value?.job : recipe.job"
        @set="set({ job: $event })"
      />
      <ImportQuestion v-if="blocked" :question="preview.questions[0]" @answer="reread" />
      <AnswerStatus :answer="appendTo === null ? check : overlap" />
      <p v-if="check.error?.key === 'input.badCell'" class="quiet">{{ t('import.mend') }}</p>
      <p v-if="check.value" class="lead">
        <span v-if="check.value.questions?.length" class="quiet">{{ t('yield.guess') }}&nbsp;</span>
        <template v-if="check.value.reading">{{ say(check.value.reading[0].text) }}. </template>
        {{ yieldSentence(translate, check.value.yield) }}
      </p>
      <StepList :preview="preview" @set="reread" />
      <RoleQuestion v-for="(question, at) in check.value?.questions" :key="at" :question="question" @answer="set" />
      <p
        v-for="(doubt, at) in doubts"
        :key="at"
        class="notice"
        :class="doubt.grade === 'acceptable' ? undefined : doubt.grade"
      >
        {{ say(findingWords(doubt)[0]) }}
        <template v-if="doubt.remedies?.some(({ kind }) => kind === 'row')">{{ ' ' + t('import.mendLater') }}</template>
        <template v-for="(remedy, order) in doubt.remedies" :key="order"
          ><button v-if="remedy.kind === 'recipe'" class="small remedy" @click="set(remedy.change)">
            {{ say(remedy.label) }}
          </button></template
        >
      </p>
      <template v-if="overlap.value">
        <p>{{ t('import.overlapRows', { rows: preview.rowCount, count: overlap.value.repeated }) }}</p>
        <CheckField
          v-if="overlap.value.repeated > 0"
          :label="t('import.skipRepeated')"
          :value="skipRepeated"
          @set="skipRepeated = $event"
        />
        <ul v-if="overlap.value.repeated > 0" class="quiet">
          <li v-for="(row, at) in overlap.value.examples" :key="at">{{ row.join(' · ') }}</li>
        </ul>
        <template v-for="kind in ['sharedDates', 'newColumns', 'missingColumns'] as const" :key="kind">
          <p v-if="overlap.value[kind].length > 0" class="notice marginal">
            {{ t(`import.${kind}`, { count: overlap.value[kind].length, names: overlap.value[kind].slice(0, 8) }) }}
          </p>
        </template>
      </template>
      <ul v-if="warnings.length > 0" class="quiet">
        <li v-for="(warning, at) in warnings" :key="at">{{ say(warning) }}</li>
      </ul>
    </div>
    <PreviewTable
      class="grow cells"
      :preview="preview"
      :recipe="appendTo === null ? recipe : null"
      :asked="check.value?.questions.flatMap(({ columns }) => columns) ?? []"
      @set="set"
    />
    <StockGlimpses
      v-if="check.value"
      class="glimpses"
      :glimpses="check.value.glimpses"
      :words="wordsFor(translate, check.value.yield)"
    />
    <template #options>
      <OptionGroup v-if="appendTo === null" :title="t('panel.columns')">
        <SelectField
          v-if="itemsOf('analysis').length > 0"
          :label="t('import.like')"
          :value="like"
          :choices="[
            { value: null, label: t('field.none') },
            ...itemsOf('analysis').map(({ id, name }) => ({ value: id, label: name })),
          ]"
          @set="follow"
        />
        <ColumnFields :recipe="recipe" :heads="preview.heads" :units="check.value?.units" @set="set" />
      </OptionGroup>
      <OptionGroup :title="t('panel.file')"
        ><FileOptions
          :preview="preview"
          :options="options"
          @set="reread({ ...$event, ...(reshapes($event) && { steps: undefined }) })"
      /></OptionGroup>
    </template>
  </ScreenLayout>
</template>

<style scoped>
.notes {
  flex: none;
  max-height: 50%;
  gap: 6px;
  padding: 10px 20px;
  border-bottom: 1px solid var(--line);
}
.remedy {
  margin-left: 6px;
}
.glimpses {
  flex: none;
  padding: 8px 20px 10px;
  border-top: 1px solid var(--line);
}
.cells {
  margin-left: 20px;
}
</style>
