// The window's side of Electron's menus and closing.
import { ref, watch } from 'vue'
import type { Bridge } from '#shared/api/commands/bridge'
import { act, isTyping, nativeActions } from './actions'
import { closeDialog } from './dialogs'
import { answerClosing, commitTyping } from './leaving'
import { importing, inTurn, refresh, showError, typing } from './state'

/** A control that has a selection of its own, such as the sheet, takes the `selectall` event and cancels it. */
function selectAll(): void {
  if (document.activeElement?.dispatchEvent(new Event('selectall', { cancelable: true })))
    document.execCommand('selectAll')
}

/** The host has opened a project. Whatever was begun in the last one must not be finished in this one. */
async function followProject(): Promise<void> {
  closeDialog()
  if (importing.value?.merge) importing.value = null
  commitTyping()
  await inTurn(refresh)
}

export function followHost(bridge: Bridge): void {
  bridge.on((event) => {
    if (event.kind === 'menu') act(event.action)
    else if (event.kind === 'selectAll') selectAll()
    else (event.kind === 'closing' ? answerClosing() : followProject()).catch(showError)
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
