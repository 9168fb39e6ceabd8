import electron, { clipboard, nativeImage, type NativeImage } from 'electron'
import * as z from 'zod'

const copiedSchema = z.object({ text: z.string(), html: z.string(), png: z.instanceof(Uint8Array) }).partial()

/** The clipboard of Electron 41, which has no `ClipboardItem`. Importing that by name would stop the app from loading. */
interface EarlierClipboard {
  write: (forms: { text?: string; html?: string; image?: NativeImage }) => void
}

export async function copyToClipboard(copied: unknown): Promise<void> {
  const { png, ...words } = copiedSchema.parse(copied)
  if (!Object.hasOwn(electron, 'ClipboardItem'))
    return (clipboard as unknown as EarlierClipboard).write({
      ...words,
      ...(png && { image: nativeImage.createFromBuffer(Buffer.from(png)) }),
    })
  await clipboard.write([
    new electron.ClipboardItem({
      ...(words.text !== undefined && { 'text/plain': words.text }),
      ...(words.html !== undefined && { 'text/html': words.html }),
      ...(png && { 'image/png': new Blob([png], { type: 'image/png' }) }),
    }),
  ])
}
