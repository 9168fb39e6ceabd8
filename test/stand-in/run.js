// Runs a built Electron entry under Node, with the stand-in in place of `electron`.
import { readFileSync } from 'node:fs'
import { registerHooks, stripTypeScriptTypes } from 'node:module'
import { pathToFileURL } from 'node:url'

const own = (name) => new URL(`${name}.ts`, import.meta.url).href
const OWN = { electron: own('electron'), './channel': own('channel') }

registerHooks({
  resolve: (name, context, next) => (name in OWN ? { url: OWN[name], shortCircuit: true } : next(name, context)),
  load: (url, context, next) =>
    Object.values(OWN).includes(url)
      ? {
          format: 'module',
          source: stripTypeScriptTypes(readFileSync(new URL(url), 'utf8'), { mode: 'transform' }),
          shortCircuit: true,
        }
      : next(url, context),
})
const [entry] = process.argv.splice(2, 1)
await import(pathToFileURL(entry).href)
process.emit('stand-in-loaded')
