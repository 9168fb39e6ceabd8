// How the sources are bundled, for both the build and the development loop.
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
export const common = {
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

/** Inter for PDFs and charts, with DejaVu behind it for other scripts, and Inter's small Latin files for HTML reports. */
export const FONTS = [
  '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf',
  '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf',
  'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
  'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf',
  '@fontsource/inter/files/inter-latin-400-normal.woff2',
  '@fontsource/inter/files/inter-latin-600-normal.woff2',
]

export function copyFonts(dist) {
  mkdirSync(`${dist}/fonts`, { recursive: true })
  for (const path of FONTS) copyFileSync(`node_modules/${path}`, `${dist}/fonts/${basename(path)}`)
}
