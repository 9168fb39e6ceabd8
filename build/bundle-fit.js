// Builds the script that quick-fit.js runs.
import { execFileSync } from 'node:child_process'
import { unlinkSync, writeFileSync } from 'node:fs'
import esbuild from 'esbuild'
import { common } from './config.js'

const FOLDER = 'dist/fit'
/** Large libraries that few files need. Each becomes a script of its own, which is read only when it is wanted. */
const LIBRARIES = {
  xlsx: 'xlsx',
  'xlsx/dist/cpexcel.full.mjs': 'code-pages',
  'iconv-lite': 'iconv',
  chardet: 'chardet',
}

const onlyFit = {
  name: 'only-fit',
  setup: (build) =>
    build.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
      if (Object.hasOwn(LIBRARIES, path)) return { path: `./${LIBRARIES[path]}.cjs`, external: true }
      const isOtherCommand = kind === 'dynamic-import' && /cli.main\.ts$/.test(importer) && /^\.\/(?!fit$)/.test(path)
      return isOtherCommand ? { path, external: true } : undefined
    }),
}

export async function bundleFit() {
  const options = {
    ...common,
    outdir: FOLDER,
    outExtension: { '.js': '.cjs' },
    minifyWhitespace: true,
    supported: { 'dynamic-import': false },
  }
  await Promise.all([
    esbuild.build({ ...options, entryPoints: { fit: 'main/hosts/cli/main.ts' }, plugins: [onlyFit] }),
    esbuild.build({
      ...options,
      mainFields: ['module', 'main'],
      conditions: ['import'],
      entryPoints: Object.entries(LIBRARIES).map(([name, out]) => ({ in: name, out })),
    }),
  ])
  const sample = `${FOLDER}/sample.csv`
  writeFileSync(
    sample,
    'Date,Catch (kg),Traps\n2024-06-01,90.5,9\n2024-06-02,81,10\n2024-06-03,64,9\n2024-06-04,61,11\n',
  )
  const warmUp = "import('./build/quick-fit.js').then((fit) => fit.saveCompiledCode())"
  // The user's own Node may be older than the one that builds.
  for (const node of new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath]))
    execFileSync(node, ['-e', warmUp, 'fishdown', 'fit', sample, '--auto', '--format', 'json'], { stdio: 'pipe' })
  unlinkSync(sample)
}
