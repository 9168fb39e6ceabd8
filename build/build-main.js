// Rebuilds all but the window, which takes most of a full build's time.
import { rm } from 'node:fs/promises'
import { build } from 'esbuild'
import { bundleFit } from './bundle-fit.js'
import { copyFonts, mainOptions, preloadOptions } from './config.js'
import { buildLibrary } from './library.js'

for (const folder of ['main', 'fit', 'library']) await rm(`dist/${folder}`, { recursive: true, force: true })
await Promise.all([
  build(mainOptions('dist')),
  build(preloadOptions('dist')),
  buildLibrary('dist/library'),
  bundleFit(),
])
copyFonts('dist')
