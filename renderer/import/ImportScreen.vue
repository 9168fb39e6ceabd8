<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { Preview } from '#shared/api/commands/commands'
import { wordsFor } from '#shared/present/blocks/words'
import { yieldSentence } from '#shared/present/views/reading-view'
import { findingWords } from '#shared/reading/finding'
import { withChange } from '#shared/reading/recipe/assign-role'
import type { Recipe } from '#shared/reading/recipe/recipe'
import ColumnFields from '../analysis/ColumnFields.vue'
import { change, importing, itemsOf, say, show, shown, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import AnswerStatus from '../controls/AnswerStatus.vue'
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
import { usePreview } from './use-preview'

const props = defineProps<{ first: Preview }>()

const recipe = shallowRef<Recipe>(props.first.recipe)
const like = ref<string | null>(null)
// What the user has chosen stays, unless the columns changed.
const { preview, options, reread, setOptions, shapeLike } = usePreview(props.first, (next) => {
  if (recipe.value === preview.value.recipe || JSON.stringify(next.heads) !== JSON.stringify(preview.value.heads))
    recipe.value = next.recipe
  else recipe.value = { ...recipe.value, unread: next.unread }
})

const check = useRequest('import.check', () => ({ recipe: recipe.value }), {
  also: () => [preview.value.sheet, options.value],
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
  if (like.value === null && !(await chooseProjectFor(preview.value.name))) return
  accepting.value = true
  // A job that the user left as it was shown is confirmed with the rest.
  if (recipe.value.job === 'auto' && check.value && like.value === null) set({ job: check.value.job })
  const accepted = { name: preview.value.name, recipe: analysed ? recipe.value : null, like: like.value }
  await change('import.accept', accepted).finally(() => (accepting.value = false))
  importing.value = null
  // A season under way is run from its sheet, where the answer stands beside the rows.
  const made = itemsOf('analysis').find(({ id }) => id === shown.value)
  if (analysed && made?.body.recipe.job === 'season') show(made.body.dataset)
}
</script>

<template>
  <ScreenLayout :title="t('import.title', { name: preview.name })" fill :frozen="accepting">
    <template #actions>
      <button @click="importing = null">{{ t('app.cancel') }}</button>
      <button :disabled="blocked" @click="accept(false)">{{ t('import.tableOnly') }}</button>
      <button class="primary" :disabled="blocked || check.error !== null" @click="accept(true)">
        {{ t('import.estimate') }}
      </button>
    </template>
    <div class="notes stack scroll" tabindex="0">
      <JobChoice :job="recipe.job === 'auto' ? check.value?.job : recipe.job" @set="set({ job: $event })" />
      <ImportQuestion v-if="blocked" :question="preview.questions[0]" @answer="reread" />
      <AnswerStatus :answer="check" />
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
      <ul v-if="warnings.length > 0" class="quiet">
        <li v-for="(warning, at) in warnings" :key="at">{{ say(warning) }}</li>
      </ul>
    </div>
    <PreviewTable
      class="grow cells"
      :preview="preview"
      :recipe="recipe"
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
      <OptionGroup :title="t('panel.columns')">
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
        ><FileOptions :preview="preview" :options="options" @set="setOptions"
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
