// Builds what `import … from 'fishdown'` reaches: plain modules with no dependency, for Node and for bundlers.
import { copyFileSync, writeFileSync } from 'node:fs'
import esbuild from 'esbuild'

const FUNCTIONS = ['estimate', 'assess', 'advise', 'simulate']

/** Tells esbuild that a module of shared/ does nothing by being loaded, so that one whose exports go unused is dropped. */
const pureModules = {
  name: 'pure-modules',
  setup: (build) =>
    build.onResolve({ filter: /^\./ }, async ({ path, importer, resolveDir, kind, pluginData }) =>
      pluginData || importer.includes('node_modules')
        ? undefined
        : { ...(await build.resolve(path, { resolveDir, kind, pluginData: true })), sideEffects: false },
    ),
}

/** Each function is bundled alone, so that a program which imports one takes none of the others' code or words. */
export async function buildLibrary(folder) {
  const built = await esbuild.build({
    entryPoints: FUNCTIONS.map((name) => `./shared/api/library/${name}.ts`),
    outdir: folder,
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2023',
    minify: true,
    metafile: true,
    plugins: [pureModules],
  })
  writeFileSync(`${folder}/index.js`, FUNCTIONS.map((name) => `export { ${name} } from './${name}.js'\n`).join(''))
  writeFileSync(`${folder}/package.json`, JSON.stringify({ type: 'module', sideEffects: false }))
  copyFileSync('shared/api/library/fishdown.d.ts', `${folder}/index.d.ts`)
  return built
}
