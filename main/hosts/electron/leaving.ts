import { dialog, type BrowserWindow } from 'electron'
import type { Translator } from '#shared/words/translator'

/** How many milliseconds the page has to save what is being typed. */
const PATIENCE = 10_000

/** Lets the page save what is being typed before its project is closed, whether with the window or for another project. */
export class LeavingGuard {
  private decision: Promise<boolean> | undefined
  /** Takes the page's answer: whether everything is saved. */
  answer: (saved: boolean) => void = () => undefined

  constructor(
    private readonly words: () => Translator,
    private readonly askPage: () => void,
  ) {}

  /** True once everything is saved, or the user has chosen to go on without it. */
  mayLeave(window: BrowserWindow): Promise<boolean> {
    return (this.decision ??= this.decide(window).finally(() => (this.decision = undefined)))
  }

  private async decide(window: BrowserWindow): Promise<boolean> {
    const saved = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE, false)
      this.answer = (given) => (clearTimeout(timer), resolve(given))
      this.askPage()
    })
    if (saved) return true
    const t = this.words()
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      title: 'Fishdown',
      message: t('host.unsaved'),
      buttons: [t('host.keepWorking'), t('host.closeAnyway')],
      defaultId: 0,
      cancelId: 0,
    })
    return response === 1
  }
}
