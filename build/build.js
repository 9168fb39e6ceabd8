import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { notices } from './notices.js'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const common = {
  bundle: true,
  platform: 'node',
  target: 'node22',
  external: ['electron', ...Object.keys(dependencies)],
  logLevel: 'warning',
}

rmSync('dist', { recursive: true, force: true })

const [main, renderer] = await Promise.all([
  esbuild.build({
    ...common,
    entryPoints: {
      cli: 'main/hosts/cli/main.ts',
      electron: 'main/hosts/electron/main.ts',
      worker: 'main/work/worker.ts',
      commands: 'main/commands/command-table.ts',
    },
    outdir: 'dist/main',
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    splitting: true,
    minifyWhitespace: true,
    metafile: true,
    // Bundled CommonJS packages still call require for Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  }),
  vite.build({
    configFile: false,
    root: 'renderer',
    plugins: [vue()],
    logLevel: 'warn',
    build: {
      outDir: '../dist/renderer',
      assetsDir: '',
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1500,
      emptyOutDir: true,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  }),
  esbuild.build({
    ...common,
    entryPoints: ['main/hosts/electron/preload.ts'],
    outfile: 'dist/main/preload.cjs',
    format: 'cjs',
  }),
])

mkdirSync('dist/fonts')
for (const name of ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf'])
  copyFileSync(`node_modules/dejavu-fonts-ttf/ttf/${name}`, `dist/fonts/${name}`)

const bundled = [
  ...Object.keys(main.metafile.inputs),
  ...renderer.output.flatMap((chunk) => chunk.moduleIds ?? []),
  'node_modules/dejavu-fonts-ttf/',
]
writeFileSync('dist/renderer/notices.txt', notices(bundled))
