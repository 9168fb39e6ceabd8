import { ref } from 'vue'
import { PICKED_FILES, type Picking } from '#shared/api/commands/bridge'
import type { Download } from '#shared/api/commands/commands'
import type { ExampleId } from '#shared/project/examples/examples'
import { message } from '#shared/words/message'
import { bridge, call, valueOf } from './host'
import { app, change, importing, language, tell, toast, type MergeTarget } from './state'

/** The job that is reading a file, for the window to show and offer to cancel. */
export const reading = ref<{ name: string; job: string; done?: number } | null>(null)

export async function pickFile(kind: Picking): Promise<File | undefined> {
  if (bridge) {
    const picked = await valueOf<{ name: string; bytes: Uint8Array<ArrayBuffer> } | null>(bridge.pick(kind))
    return picked ? new File([picked.bytes], picked.name) : undefined
  }
  const accept = PICKED_FILES[kind].map((ending) => `.${ending}`).join()
  const input = Object.assign(document.createElement('input'), { type: 'file', accept })
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0])
    input.click()
  })
}

export const bytesOf = async (file: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await file.arrayBuffer())

function download({ fileName, bytes }: Download): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href), 600_000)
}

/** Electron asks where to save, and a browser saves with its downloads. Either way the user is told where it went. */
export async function save(file: Download): Promise<void> {
  const path = bridge ? await valueOf<string | null>(bridge.save(file)) : download(file)
  if (path === null) return
  const text = path ? message('app.savedAt', { path }) : message('app.downloaded', { file: file.fileName })
  const [warning] = file.warnings
  toast.value = {
    text: warning ? message('app.savedBut', { text, warning }) : text,
    bad: Boolean(warning),
    revealable: Boolean(path),
  }
}

/** A browser cannot say where a file lies, so there a project is copied into the projects folder. */
async function openProjectFile(file: File): Promise<void> {
  if (bridge && (await valueOf<boolean>(bridge.drop(file)))) return
  await change('project.receive', { name: file.name, bytes: await bytesOf(file) })
  tell(message('app.received', { path: app.value.project?.path ?? '' }))
}

/** Opens a project, or shows a data file's preview. */
export async function openFile(file: File | undefined, merge: MergeTarget | null = null): Promise<void> {
  if (!file) return
  toast.value = null
  if (/\.fishdown$/i.test(file.name)) return openProjectFile(file)
  const job = crypto.randomUUID()
  reading.value = { name: file.name, job }
  importing.value = null
  const poller = setInterval(async () => {
    const done = await call('job.progress', { job }).catch(() => null)
    if (done && reading.value?.job === job) reading.value.done = done
  }, 300)
  try {
    importing.value = {
      preview: await call('import.file', { name: file.name, bytes: await bytesOf(file) }, job),
      merge,
    }
  } finally {
    clearInterval(poller)
    reading.value = null
  }
}

/** Shows the first of some files beside a dataset that they are to be merged into. With none left, the preview closes. */
export async function mergeFiles([file, ...waiting]: (File | undefined)[], dataset: string): Promise<void> {
  importing.value = null
  await openFile(file, { dataset, waiting: waiting.filter((one) => one !== undefined) })
}

export async function openExample(example: ExampleId): Promise<void> {
  importing.value = { preview: await call('import.example', { example, language: language.value }), merge: null }
}
