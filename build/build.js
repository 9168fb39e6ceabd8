import { writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { bundleFit } from './bundle-fit.js'
import { copyFonts, FONTS, mainOptions, preloadOptions, rendererOptions } from './config.js'
import { iconPng } from './icons.js'
import { buildLibrary } from './library.js'
import { notices } from './notices.js'

await rm('dist', { recursive: true, force: true })

const [main, renderer] = await Promise.all([
  esbuild.build({ ...mainOptions('dist'), metafile: true }),
  vite.build({
    ...(await rendererOptions()),
    build: {
      outDir: '../dist/renderer',
      assetsDir: '',
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1500,
      emptyOutDir: true,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  }),
  esbuild.build(preloadOptions('dist')),
  buildLibrary('dist/library'),
  bundleFit(),
])
copyFonts('dist')
writeFileSync('dist/icon.png', await iconPng(128))

const bundled = [
  ...Object.keys(main.metafile.inputs),
  ...renderer.output.flatMap((chunk) => chunk.moduleIds ?? []),
  ...FONTS.map((path) => `node_modules/${path}`),
]
writeFileSync('dist/renderer/notices.txt', notices(bundled))
