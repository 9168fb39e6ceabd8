// Chooses the window's host as the tests do. It must be imported before anything that launches the app.
import { startDesktop } from '../support/desktop'
import { chooseHost } from '../support/set-up'

process.env.FISHDOWN_ELECTRON = (await chooseHost()) ?? ''
export const HOST = process.env.FISHDOWN_ELECTRON ? 'Electron' : 'the browser host'

const desktop = HOST === 'Electron' && process.platform === 'linux' ? await startDesktop() : null
if (desktop) Object.assign(process.env, { FISHDOWN_DISPLAYS: desktop.display, VITEST_POOL_ID: '1' })
export const stopHost = () => desktop?.stop()
