// How the sources are bundled, for both the build and the development loop.
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const common = {
  bundle: true,
  platform: 'node',
  target: 'node22',
  external: ['electron', ...Object.keys(dependencies)],
  logLevel: 'warning',
}

/** esbuild's options for the main process, its worker and the command line. */
export const mainOptions = (dist) => ({
  ...common,
  entryPoints: {
    cli: 'main/hosts/cli/main.ts',
    electron: 'main/hosts/electron/main.ts',
    worker: 'main/work/worker.ts',
    commands: 'main/commands/command-table.ts',
  },
  outdir: `${dist}/main`,
  outExtension: { '.js': '.mjs' },
  format: 'esm',
  splitting: true,
  minifyWhitespace: true,
  // Bundled CommonJS packages still call require for Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
})

export const preloadOptions = (dist) => ({
  ...common,
  entryPoints: ['main/hosts/electron/preload.ts'],
  outfile: `${dist}/main/preload.cjs`,
  format: 'cjs',
})

/** Vite's options for the window. Its plugin is slow to load, so that waits until it is needed. */
export async function rendererOptions() {
  const { default: vue } = await import('@vitejs/plugin-vue')
  return { configFile: false, root: 'renderer', plugins: [vue()], logLevel: 'warn' }
}

export function copyFonts(dist) {
  mkdirSync(`${dist}/fonts`, { recursive: true })
  for (const name of ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf'])
    copyFileSync(`node_modules/dejavu-fonts-ttf/ttf/${name}`, `${dist}/fonts/${name}`)
}
