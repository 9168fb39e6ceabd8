import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { decodeFrame, encodeFrame } from '#shared/api/commands/frame'
import type { CommandTable } from '../../commands/command-table'
import { assetsIn } from '../assets'

const LARGEST_REQUEST = 1.5e9

export interface Served {
  /** The token rides in the fragment, which a browser never sends or logs. */
  url: string
  close: () => void
}

/** Serves the window and the command table on the loopback address. `onWindows` hears how many windows are open. */
export async function serve(
  commands: CommandTable,
  folder: string,
  onWindows: (count: number) => void,
): Promise<Served> {
  const token = randomBytes(24).toString('hex')
  const assetAt = assetsIn(folder)
  let host = ''
  let windows = 0

  function hasToken({ headers }: IncomingMessage): boolean {
    const given = Buffer.from(String(headers['x-fishdown-token'] ?? ''))
    return given.length === token.length && timingSafeEqual(given, Buffer.from(token))
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { method, headers, url = '/' } = request
    // A wrong Host is a name that was rebound to this address; a wrong Origin is another site's page.
    if (headers.host !== host || (headers.origin !== undefined && headers.origin !== `http://${host}`))
      return response.writeHead(403).end()
    if (method === 'GET') {
      const asset = assetAt(url)
      return asset ? response.writeHead(200, asset.headers).end(asset.body) : response.writeHead(404).end()
    }
    if (method !== 'POST' || !hasToken(request)) return response.writeHead(403).end()
    if (url === '/window') {
      // Each window holds this request open, so its end is the window's.
      onWindows(++windows)
      return response
        .writeHead(200, { 'Content-Type': 'text/event-stream' })
        .on('close', () => onWindows(--windows))
        .flushHeaders()
    }
    if (url !== '/invoke') return response.writeHead(404).end()
    if (!(Number(headers['content-length']) <= LARGEST_REQUEST)) return response.writeHead(413).end()
    const reply = await commands.invoke(decodeFrame(Buffer.concat(await request.toArray())))
    return response.writeHead(200, { 'Content-Type': 'application/octet-stream' }).end(encodeFrame(reply))
  }

  const server = createServer(
    (request, response) => void answer(request, response).catch(() => response.writeHead(400).end()),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url: `http://${host}/#${token}`, close: () => server.close().closeAllConnections() }
}
