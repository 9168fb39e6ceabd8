<script setup lang="ts">
import { computed, ref } from 'vue'
import { REPORT_FORMATS, type ReportFormat } from '#shared/present/report/report'
import type { ItemOf } from '#shared/project/items'
import { REPORT, SECTIONS, SURVEY_SECTIONS, type ReportSettings } from '#shared/project/report-settings'
import { pickFile, save } from '../app/files'
import { call } from '../app/host'
import { itemsOf, saveItem, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import CheckField from '../controls/CheckField.vue'
import { orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import SelectField from '../controls/SelectField.vue'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'
import { readLogo } from './read-logo'

const props = defineProps<{ item: ItemOf<'report'> }>()

const FORMAT_NAMES: Record<ReportFormat, string> = { pdf: 'PDF', docx: 'Word', xlsx: 'Excel', html: 'HTML' }
const settings = computed(() => props.item.body)
const analysis = computed(() => itemsOf('analysis').find(({ id }) => id === settings.value.analysis)?.body)
const preview = useRequest('report.preview', () => ({ settings: settings.value }), {
  also: () => [analysis.value, itemsOf('worksheet')],
})
const fit = useRequest('analysis.fit', () => (analysis.value ? { analysis: analysis.value, group: null } : null))
const exporting = ref(false)

const set = (change: Partial<ReportSettings>): void =>
  saveItem({ ...props.item, body: { ...settings.value, ...change } })
const named = (kind: 'analysis' | 'worksheet'): { value: string; label: string }[] =>
  itemsOf(kind).map(({ id, name }) => ({ value: id, label: name }))

async function exportAs(format: ReportFormat): Promise<void> {
  exporting.value = true
  await save(
    await call('report.export', { settings: settings.value, name: props.item.name, format }).finally(
      () => (exporting.value = false),
    ),
  )
}

async function chooseLogo(): Promise<void> {
  const file = await pickFile('picture')
  if (file) set({ logo: await readLogo(file) })
}
</script>

<template>
  <ScreenLayout :title="item.name">
    <template #actions>
      <span class="quiet" role="status">{{ t(exporting ? 'app.working' : 'report.saveAs') }}</span>
      <button
        v-for="format in REPORT_FORMATS"
        :key="format"
        :class="{ primary: format === 'pdf' }"
        :disabled="exporting"
        @click="exportAs(format)"
      >
        {{ FORMAT_NAMES[format] }}
      </button>
    </template>
    <AnswerStatus :answer="preview" />
    <article v-if="preview.value" class="stack" :lang="settings.language">
      <BlockList :blocks="preview.value" />
    </article>
    <template #options>
      <OptionGroup :title="t('report.pageOne')">
        <SettingField
          :setting="REPORT.title"
          :value="settings.title"
          :placeholder="t(fit.value?.shape ? 'survey.title' : 'report.defaultTitle')"
          @set="set({ title: $event })"
        />
        <div class="pair"><SettingFields :settings="REPORT" :values="settings" panel="page" @set="set" /></div>
        <SelectField
          v-if="itemsOf('analysis').length > 1"
          :label="translate.pick(REPORT.analysis.label)"
          :value="settings.analysis"
          :choices="named('analysis')"
          @set="set({ analysis: $event, group: null })"
        />
        <SelectField
          v-if="fit.value && fit.value.groups.length > 1"
          :label="translate.pick(REPORT.group.label)"
          :value="settings.group"
          :choices="
            orNone(
              fit.value.groups.map(({ key, name }) => ({ value: key, label: name })),
              t('report.autoGroup'),
            )
          "
          @set="set({ group: $event })"
        />
        <div class="row">
          <button @click="chooseLogo">{{ t('report.addLogo') }}</button>
          <button v-if="settings.logo" @click="set({ logo: null })">{{ t('filter.remove') }}</button>
        </div>
      </OptionGroup>
      <OptionGroup :title="t('report.ownWords')">
        <SettingFields :settings="REPORT" :values="settings" panel="words" @set="set" />
      </OptionGroup>
      <OptionGroup :title="translate.pick(REPORT.sections.label)">
        <div>
          <CheckField :label="t('section.uncertainty')" :value="true" disabled />
          <CheckField
            v-for="section in SECTIONS.filter((one) => !fit.value?.shape || SURVEY_SECTIONS[one])"
            :key="section"
            :label="t((fit.value?.shape && SURVEY_SECTIONS[section]) || `section.${section}`)"
            :value="settings.sections.includes(section)"
            @set="
              set({
                sections: SECTIONS.filter((other) => (other === section ? $event : settings.sections.includes(other))),
              })
            "
          />
        </div>
        <p class="quiet">{{ t('report.emptySections') }}</p>
        <SelectField
          v-if="itemsOf('worksheet').length > 0"
          :label="translate.pick(REPORT.worksheet.label)"
          :value="settings.worksheet"
          :choices="orNone(named('worksheet'))"
          @set="set({ worksheet: $event })"
        />
      </OptionGroup>
      <OptionGroup :title="t('report.privacy')">
        <SettingFields :settings="REPORT" :values="settings" panel="privacy" @set="set" />
      </OptionGroup>
    </template>
  </ScreenLayout>
</template>

<style scoped>
article {
  max-width: 820px;
}
</style>
