import { protocol, session } from 'electron'
import { assetsIn } from '../assets'

export const ORIGIN = 'app://fishdown'

/** Serves the window's files, and refuses it the network and every permission. */
export function servePage(folder: string): void {
  const assetAt = assetsIn(folder)
  protocol.handle('app', ({ url }) => {
    const asset = url.startsWith(`${ORIGIN}/`) ? assetAt(new URL(url).pathname) : null
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 })
  })
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_, __, answer) => answer(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
    (_, answer) => answer({ cancel: true }),
  )
}
