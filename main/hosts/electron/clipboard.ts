import { clipboard, ClipboardItem } from 'electron'
import * as z from 'zod'

const copiedSchema = z.object({ text: z.string(), html: z.string(), png: z.instanceof(Uint8Array) }).partial()

export function copyToClipboard(copied: unknown): Promise<void> {
  const { text, html, png } = copiedSchema.parse(copied)
  return clipboard.write([
    new ClipboardItem({
      ...(text !== undefined && { 'text/plain': text }),
      ...(html !== undefined && { 'text/html': html }),
      ...(png && { 'image/png': new Blob([png], { type: 'image/png' }) }),
    }),
  ])
}
