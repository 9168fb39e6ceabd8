// Runs a built command line as a child of the development loop. The loop stops it by closing the channel between
// them, which also happens if the loop is killed. A signal would not do: on Windows it gives no time to close the project.
import { pathToFileURL } from 'node:url'

const [cli] = process.argv.splice(2, 1)
process.on('disconnect', () => process.emit('SIGTERM') || process.exit())
await import(pathToFileURL(cli).href)
