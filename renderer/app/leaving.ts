// Saves what is being typed when the window or its project closes.
import { nextTick } from 'vue'
import { bridge } from './host'
import { allSaved, isBusy, typing } from './state'

/** A field saves its text when it loses the focus. */
export function commitTyping(): void {
  const field = document.activeElement
  if (!(field instanceof HTMLElement)) return
  field.blur()
  field.focus({ preventScroll: true })
}

export async function answerClosing(): Promise<void> {
  commitTyping()
  const saved = await allSaved()
  await nextTick()
  await bridge?.closable(saved && !document.activeElement?.matches('input[aria-invalid=true]'))
}

export function watchTyping(): void {
  addEventListener(
    'input',
    ({ target }) => {
      typing.value =
        (target as Element).matches('textarea, input:not([type])') && !(target as Element).closest('dialog')
    },
    true,
  )
  for (const event of ['change', 'focusout']) addEventListener(event, () => (typing.value = false), true)
  addEventListener('keydown', ({ key }) => key === 'Escape' && (typing.value = false), true)
  if (bridge) return
  addEventListener('beforeunload', (event) => {
    // One request outlives the page. Any that must wait their turn do not, so the browser then asks before closing.
    if (isBusy()) event.preventDefault()
    commitTyping()
  })
}
