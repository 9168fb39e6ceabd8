import { dialog, type BrowserWindow } from 'electron'
import type { Translator } from '#shared/messages/translator'

/** How many milliseconds the page has to save what is being typed. */
const PATIENCE = 10_000

/** Holds the window open until `ask` is answered through the function returned. If all is not saved, the user decides. */
export function guardClosing(
  window: BrowserWindow,
  words: () => Translator,
  ask: () => void,
): (saved: boolean) => void {
  let waiting: NodeJS.Timeout | undefined

  async function confirmed(): Promise<boolean> {
    const t = words()
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: t('host.unsaved'),
      buttons: [t('host.keepWorking'), t('host.closeAnyway')],
      defaultId: 0,
      cancelId: 0,
    })
    return response === 1
  }
  async function answer(saved: boolean): Promise<void> {
    if (!waiting) return
    clearTimeout(waiting)
    waiting = undefined
    if (saved || (await confirmed())) window.destroy()
  }
  window.on('close', (event) => {
    event.preventDefault()
    waiting ??= setTimeout(answer, PATIENCE, false)
    ask()
  })
  return (saved) => void answer(saved)
}
