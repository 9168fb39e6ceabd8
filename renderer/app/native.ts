// The window's side of Electron's menus and closing.
import { ref, watch } from 'vue'
import type { Bridge } from '#shared/commands/bridge'
import { act, isTyping, nativeActions } from './actions'
import { answerClosing } from './leaving'
import { refresh, showError, typing } from './state'

export function followHost(bridge: Bridge): void {
  bridge.on((event) => {
    if (event.kind === 'menu') act(event.action)
    else (event.kind === 'closing' ? answerClosing() : refresh()).catch(showError)
  })
  const inField = ref(false)
  for (const event of ['focusin', 'focusout'])
    addEventListener(event, () => setTimeout(() => (inField.value = isTyping())))
  watch(
    () => nativeActions(inField.value || typing.value).join(),
    () => bridge.enable(nativeActions(inField.value || typing.value)),
    { immediate: true },
  )
}
