import { ref } from 'vue'
import type { Download } from '#shared/commands/commands'
import type { ExampleId } from '#shared/examples/examples'
import { message } from '#shared/messages/message'
import { bridge, call } from './host'
import { app, change, importing, language, tell, toast } from './state'

export const DATA_FILES = '.csv,.tsv,.txt,.dat,.xlsx,.xlsm,.xls,.ods'

/** The job that is reading a file, for the window to show and offer to cancel. */
export const reading = ref<{ name: string; job: string } | null>(null)

export function pickFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept })
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0])
    input.click()
  })
}

export const bytesOf = async (file: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await file.arrayBuffer())

/** A browser saves this with its downloads, and Electron asks where. */
export function save({ fileName, bytes, warnings }: Download): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href), 600_000)
  if (warnings.length > 0) toast.value = { text: warnings[0], bad: true }
  else if (!bridge) tell(message('app.downloaded', { file: fileName }))
}

/** A browser cannot say where a file lies, so there a project is copied into the projects folder. */
async function openProjectFile(file: File): Promise<void> {
  if (bridge) return bridge.drop(file)
  await change('project.receive', { name: file.name, bytes: await bytesOf(file) })
  tell(message('app.received', { path: app.value.project?.path ?? '' }))
}

/** Opens a project, or shows a data file's preview. */
export async function openFile(file: File | undefined, appendTo: string | null = null): Promise<void> {
  if (!file) return
  toast.value = null
  if (/\.fishdown$/i.test(file.name)) return openProjectFile(file)
  const job = crypto.randomUUID()
  reading.value = { name: file.name, job }
  importing.value = null
  try {
    importing.value = {
      preview: await call('import.file', { name: file.name, bytes: await bytesOf(file) }, job),
      appendTo,
    }
  } finally {
    reading.value = null
  }
}

export async function openExample(example: ExampleId): Promise<void> {
  importing.value = { preview: await call('import.example', { example, language: language.value }), appendTo: null }
}
