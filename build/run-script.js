// Runs one of the project's TypeScript scripts, bundled as the product is.
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const [script] = process.argv.splice(2, 1)
const outfile = `test-output/${script.replace(/\W/g, '-')}.mjs`
await build({
  entryPoints: [script],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['playwright-core', 'better-sqlite3', 'esbuild', '@napi-rs/canvas', 'pdfmake', 'fontkit'],
  logLevel: 'warning',
})
await import(pathToFileURL(outfile).href)
