import { readFileSync } from 'node:fs'
import { createCanvas, loadImage } from '@napi-rs/canvas'

/** The app's icon as a PNG, so many pixels square. The drawing is scaled before it is turned into pixels. */
export async function iconPng(size) {
  const drawing = readFileSync(new URL('icon.svg', import.meta.url), 'utf8')
  const canvas = createCanvas(size, size)
  const image = await loadImage(Buffer.from(drawing.replace('<svg ', `<svg width="${size}" height="${size}" `)))
  canvas.getContext('2d').drawImage(image, 0, 0)
  return canvas.toBuffer('image/png')
}
