<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Returned } from '#shared/api/commands/commands'
import { closeDialog } from '../app/dialogs'
import { change, t } from '../app/state'
import CheckField from '../controls/CheckField.vue'
import ModalDialog from '../controls/ModalDialog.vue'

const props = defineProps<{ items: Returned<'project.inspect'> }>()
const ids = shallowRef(props.items.map(({ id }) => id))

function copy(): Promise<void> {
  closeDialog()
  return change('project.copyIn', { ids: ids.value })
}
</script>

<template>
  <ModalDialog :title="t('copyIn.title')" :confirm="t('app.copy')" :blocked="ids.length === 0" @confirm="copy">
    <p class="quiet">{{ t('copyIn.about') }}</p>
    <div class="scroll">
      <div v-for="{ id, kind, name, clash } in items" :key="id">
        <CheckField
          :label="`${name} (${t(`kind.${kind}`)})`"
          :value="ids.includes(id)"
          @set="ids = $event ? [...ids, id] : ids.filter((other) => other !== id)"
        />
        <p v-if="clash" class="notice marginal quiet">{{ t('copyIn.clash') }}</p>
      </div>
    </div>
  </ModalDialog>
</template>
