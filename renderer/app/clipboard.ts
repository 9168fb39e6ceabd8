import type { Copied } from '#shared/api/commands/bridge'
import { Refusal } from '#shared/words/message'
import { bridge, valueOf } from './host'

const TYPES = { text: 'text/plain', html: 'text/html', png: 'image/png' }

/** The forms may still be on their way: a browser must be asked at once, while the click that asked for them counts. */
export async function copyOut(forms: { [Form in keyof Copied]: Copied[Form] | Promise<Copied[Form]> }): Promise<void> {
  const entries = Object.entries(forms) as [keyof Copied, Promise<BlobPart> | BlobPart][]
  const ready = Promise.all(entries.map(async ([form, value]) => [form, await value] as const))
  if (bridge) return valueOf(bridge.copy(Object.fromEntries(await ready)))
  const blobs = entries.map(([form, value]) => [
    TYPES[form],
    Promise.resolve(value).then((part) => new Blob([part], { type: TYPES[form] })),
  ])
  const written = navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]).then(
    () => true,
    () => false,
  )
  await ready
  if (!(await written)) throw new Refusal('app.notCopied')
}
