import { fileURLToPath } from 'node:url'

/** The build copies the fonts beside the bundle, so that reports look the same on every computer and need no network. */
const fontFile = (name: string): string => fileURLToPath(new URL(`../fonts/${name}.ttf`, import.meta.url))

export const FONT_FAMILY = 'DejaVu Sans Condensed'
export const FONT_FILES = { regular: fontFile('DejaVuSansCondensed'), bold: fontFile('DejaVuSansCondensed-Bold') }
