// Rebuilds all but the window, which takes most of a full build's time.
import { rm } from 'node:fs/promises'
import { build } from 'esbuild'
import { copyFonts, mainOptions, preloadOptions } from './config.js'

await rm('dist/main', { recursive: true, force: true })
await Promise.all([build(mainOptions('dist')), build(preloadOptions('dist'))])
copyFonts('dist')
