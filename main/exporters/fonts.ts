import { fileURLToPath } from 'node:url'

/** The build copies the fonts beside the bundle, so that reports look the same on every computer and need no network. */
const fontFile = (name: string): string => fileURLToPath(new URL(`../fonts/${name}`, import.meta.url))

/** Inter, and DejaVu for the scripts that Inter lacks. */
export const FONTS = {
  Body: { regular: fontFile('Inter_400Regular.ttf'), bold: fontFile('Inter_600SemiBold.ttf') },
  Other: { regular: fontFile('DejaVuSansCondensed.ttf'), bold: fontFile('DejaVuSansCondensed-Bold.ttf') },
}

export const WEB_FONTS = {
  400: fontFile('inter-latin-400-normal.woff2'),
  600: fontFile('inter-latin-600-normal.woff2'),
}
