import { computed, ref, shallowRef } from 'vue'
import type { AppState, Arguments, CommandName, Preview, Returned } from '#shared/api/commands/commands'
import { appSettingsSchema, type AppSettings } from '#shared/api/commands/settings'
import type { Item, ItemKind, ItemOf } from '#shared/project/items'
import { message, Refusal, type Language, type Message, type MessageKey, type Parameters } from '#shared/words/message'
import { translator } from '#shared/words/translator'
import { followers } from './followers'
import { call, send, valueOf } from './host'

/** Held shallowly, since only plain data can be sent back to the main process. */
export const app = shallowRef<AppState>({
  settings: appSettingsSchema.parse({}),
  project: null,
  recent: [],
  canChoose: false,
  failure: null,
  version: '',
})
export const project = computed(() => app.value.project)
export const itemsOf = <Kind extends ItemKind>(kind: Kind): ItemOf<Kind>[] =>
  (project.value?.items ?? []).filter((item): item is ItemOf<Kind> => item.kind === kind)

export const language = computed(
  (): Language => app.value.settings.language ?? (navigator.language.startsWith('fr') ? 'fr' : 'en'),
)
export const translate = computed(() => translator(language.value))
export const t = (key: MessageKey, params?: Parameters): string => translate.value(key, params)
export const say = (what: Message): string => translate.value.say(what)

const darkSystem = matchMedia('(prefers-color-scheme: dark)')
const systemIsDark = ref(darkSystem.matches)
darkSystem.addEventListener('change', () => (systemIsDark.value = darkSystem.matches))
export const theme = computed(() =>
  app.value.settings.theme === 'system' ? (systemIsDark.value ? 'dark' : 'light') : app.value.settings.theme,
)

/** What the middle of the window shows: an item's id, or one of the fixed screens. */
export const shown = ref<string>('start')
/** A dataset that a file is to be merged into, and the files that follow it. */
export interface MergeTarget {
  dataset: string
  waiting: File[]
}
/** The file in the import preview. */
export const importing = shallowRef<{ preview: Preview; merge: MergeTarget | null } | null>(null)
export const toast = shallowRef<{ text: Message; bad: boolean; revealable?: boolean } | null>(null)
/** Changes sent but not yet on the disk. */
export const unsaved = ref(0)
/** The last change did not reach the main process. */
export const lostHost = ref(false)
/** A field holds text that has not been sent yet. */
export const typing = ref(false)

export const reasonOf = (error: unknown): Message =>
  error instanceof Refusal ? error.reason : message('app.bug', { detail: String(error) })
export const tell = (text: Message): void => void (toast.value = { text, bad: false })

export const sayWhere = (): void => tell(message('app.nowIn', { path: project.value?.path ?? '' }))

export function showError(error: unknown): void {
  if (!(error instanceof Refusal)) console.error(error)
  toast.value = { text: reasonOf(error), bad: true }
}

/** A project that has just been opened shows what was shown last, or else its first analysis. */
function adopt(next: AppState): void {
  const opened = next.project?.path !== app.value.project?.path
  app.value = next
  const items = next.project?.items ?? []
  const first =
    items.find(({ id }) => id === shown.value) ??
    items.find(({ id }) => id === next.settings.shown) ??
    items.find(({ kind }) => kind === 'analysis') ??
    items[0]
  if (opened) shown.value = first?.id ?? 'start'
}

export async function refresh(): Promise<void> {
  adopt(await call('app.state', {}))
}

type Changing = { [Name in CommandName]: Returned<Name> extends AppState ? Name : never }[CommandName]
let queue: Promise<unknown> = Promise.resolve()
let waiting = 0
let failures = 0

/** Runs work after all that was queued before it. */
export function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  waiting++
  const done = queue.then(work)
  queue = done.catch(() => failures++).finally(() => waiting--)
  return done
}

export const isBusy = (): boolean => unsaved.value > 0 || (waiting > 0 && typing.value)

/** Waits for everything queued, and says whether all of it was saved. */
export async function allSaved(): Promise<boolean> {
  const before = failures
  while (waiting > 0) await queue
  return failures === before
}

/** Runs a command that changes something, after those before it. What it made, if anything, is shown. */
export function change<Name extends Changing>(name: Name, args: Arguments<Name>): Promise<void> {
  unsaved.value++
  typing.value = false
  if (toast.value?.bad) toast.value = null
  return inTurn(async () => {
    try {
      const following = name === 'table.edit' && unsaved.value === 1 ? [...followers].flatMap((ask) => ask() ?? []) : []
      const reply = await send({
        name,
        args,
        project: /^(table\.edit|item|history)/.test(name) ? project.value?.path : undefined,
        followers: following.map(({ request }) => request),
      })
      const next = await valueOf<AppState & { id?: string }>(reply)
      lostHost.value = false
      // While later changes wait, the window is ahead of this answer.
      if (unsaved.value === 1 || name !== 'item.save') adopt(next)
      if (reply.ok) reply.followers?.forEach((answer, at) => following[at].take(answer))
      if (next.id) show(next.id)
    } catch (error) {
      lostHost.value = reasonOf(error).key === 'app.disconnected'
      await refresh()
      throw error
    } finally {
      unsaved.value--
    }
  })
}

export function setSettings(settings: Partial<Pick<AppSettings, 'language' | 'theme' | 'shown'>>): void {
  const apply = (): AppSettings =>
    (app.value = { ...app.value, settings: { ...app.value.settings, ...settings } }).settings
  apply()
  // It is saved in turn with the changes, and applied again, since the answer to an earlier one holds the old settings.
  inTurn(() => call('app.settings', { settings: apply() })).catch(showError)
}

export function show(id: string): void {
  importing.value = null
  if (toast.value?.bad) toast.value = null
  shown.value = id
  setSettings({ shown: id })
}

/** Shows a changed item at once, and saves it. If the save fails, the window goes back to what is on the disk. */
export function saveItem(item: Item): void {
  const current = project.value
  const from = current?.items.find(({ id }) => id === item.id)
  if (current)
    app.value = {
      ...app.value,
      project: { ...current, items: current.items.map((other) => (other.id === item.id ? item : other)) },
    }
  change('item.save', { item, from }).catch(showError)
}
