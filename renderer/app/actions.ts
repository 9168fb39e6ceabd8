import { ref } from 'vue'
import { MENUS, type MenuAction } from '#shared/api/commands/menu'
import type { AppSettings } from '#shared/api/commands/settings'
import { message } from '#shared/words/message'
import PromptDialog from '../controls/PromptDialog.vue'
import AboutDialog from '../shell/AboutDialog.vue'
import BackupsDialog from '../shell/BackupsDialog.vue'
import CopyInDialog from '../shell/CopyInDialog.vue'
import HistoryDialog from '../shell/HistoryDialog.vue'
import SelfCheckDialog from '../shell/SelfCheckDialog.vue'
import { dialog, openDialog } from './dialogs'
import { bytesOf, openFile, pickFile, save } from './files'
import { bridge, call } from './host'
import { commitTyping } from './leaving'
import { allSaved, app, change, project, setSettings, show, showError, t, tell } from './state'

export const askName = (title: string, value: string): Promise<string | undefined> =>
  openDialog(PromptDialog, { title, label: t('option.name'), value })

async function named(command: 'project.new' | 'project.rename', title: string, value: string): Promise<void> {
  const name = await askName(title.replace('…', ''), value)
  if (name) await change(command, { name })
}

function setTheme(theme: AppSettings['theme']): void {
  if (bridge && navigator.userAgent.includes('Linux') && theme !== app.value.settings.theme)
    tell(message('host.themeLater'))
  setSettings({ theme })
}

/** In a text field, undo belongs to the text. The sheet's hidden field only counts as one while a cell is being typed. */
export const isTyping = (): boolean =>
  document.activeElement?.matches('textarea:not(.idle), input:not([type=checkbox], [type=radio], [type=range])') ??
  false

const ACTIONS: Record<MenuAction, () => unknown> = {
  new: () => named('project.new', t('menu.new'), t('app.untitled')),
  open: async () => (app.value.canChoose ? change('project.choose', {}) : openFile(await pickFile('project'))),
  import: async () => openFile(await pickFile('any')),
  async copyIn() {
    const file = await pickFile('project')
    if (file)
      await openDialog(CopyInDialog, {
        items: await call('project.inspect', { name: file.name, bytes: await bytesOf(file) }),
      })
  },
  rename: () => named('project.rename', t('menu.rename'), project.value?.name ?? ''),
  copy: async () => (await allSaved(), save(await call('project.copy', {}))),
  backups: () => openDialog(BackupsDialog),
  close: () => change('project.close', {}),
  undo: () => (isTyping() ? document.execCommand('undo') : change('history.undo', {})),
  redo: () => (isTyping() ? document.execCommand('redo') : change('history.redo', {})),
  history: () => openDialog(HistoryDialog),
  light: () => setTheme('light'),
  dark: () => setTheme('dark'),
  system: () => setTheme('system'),
  english: () => setSettings({ language: 'en' }),
  french: () => setSettings({ language: 'fr' }),
  guide: () => show('help'),
  selfCheck: () => openDialog(SelfCheckDialog),
  about: () => openDialog(AboutDialog),
}

export function isAvailable(action: MenuAction): boolean {
  if (action === 'undo' || action === 'redo') return project.value?.[action === 'undo' ? 'canUndo' : 'canRedo'] ?? false
  if (action === 'backups' && app.value.failure) return true
  return project.value !== null || !['copyIn', 'rename', 'copy', 'backups', 'close', 'history'].includes(action)
}

/** What a native menu may offer. It stays in reach above a dialog, and its undo also serves a text field. */
export const nativeActions = (inField: boolean): MenuAction[] =>
  Object.values(MENUS)
    .flat()
    .map(([action]) => action)
    .filter((action) => (inField && (action === 'undo' || action === 'redo')) || (!dialog.value && isAvailable(action)))

/** Counts the actions of the menus and the top bar, after each of which a sheet takes the keyboard back. */
export const actionsTaken = ref(0)

export function act(action: MenuAction): void {
  // A native menu takes no focus from the field that is being typed in.
  if (action !== 'undo' && action !== 'redo') commitTyping()
  Promise.resolve(ACTIONS[action]()).catch(showError)
  actionsTaken.value++
}
