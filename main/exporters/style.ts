import type { Grade } from '#shared/reading/finding'
import { Refusal } from '#shared/words/message'
import type { Size } from './draw-chart'

export const COLOURS = { text: '#1c2730', quiet: '#56626c', accent: '#0b6aa8', rule: '#c9d1d7', shade: '#f1f4f6' }

export const GRADE_COLOURS: Record<Grade, { ink: string; fill: string }> = {
  acceptable: { ink: '#00664b', fill: '#e7f4ef' },
  marginal: { ink: '#8a4b00', fill: '#fcf2e0' },
  unacceptable: { ink: '#a3261c', fill: '#fbeae8' },
}

/** A logo's bytes, and its size within a box of 160 by 56 pixels. */
export function logoOf(dataUrl: string): Size & { data: Buffer } {
  const data = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')
  if (data.length < 24 || data.toString('latin1', 1, 4) !== 'PNG') throw new Refusal('report.badLogo')
  const [width, height] = [data.readUInt32BE(16), data.readUInt32BE(20)]
  const scale = Math.min(160 / width, 56 / height)
  return { data, width: Math.round(width * scale), height: Math.round(height * scale) }
}

/** XML cannot hold most control characters, and one in a user's text would make Word or Excel refuse the file. */
export const printable = (text: string): string => text.replace(/(?![\t\n])\p{Cc}|[\ufffe\uffff]/gu, ' ')
