// The one address that the window sees in development. Vite serves the page, and commands are passed on to the host.
import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { realpathSync } from 'node:fs'
import { createServer, request as send } from 'node:http'
import { resolve } from 'node:path'
import { pipeline } from 'node:stream'
import { createServer as createVite } from 'vite'
import { rendererOptions } from './config.js'

/** All that the page may read. Projects are not among it. */
const SOURCES = ['renderer', 'shared', 'docs', 'build', 'node_modules']

function forward(request, response, host) {
  // A window that reloads leaves its requests behind, whether they wait for the host or for its reply.
  if (response.destroyed) return undefined
  if (!host) return response.writeHead(503).end()
  const headers = { ...request.headers, host: host.host, origin: host.origin, 'x-fishdown-token': host.hash.slice(1) }
  const sent = send({ host: host.hostname, port: host.port, path: request.url, method: 'POST', headers }, (reply) => {
    if (response.destroyed) return void reply.destroy()
    response.writeHead(reply.statusCode, reply.headers).flushHeaders()
    pipeline(reply, response, () => undefined)
  })
  return request.pipe(sent.on('error', () => response.destroy()))
}

/**
 * The host has a new port and token at each start, so this server has its own, and asks of a request what the host
 * does. `hostAddress` promises the host's URL, or null if it is down. `publicDir` holds files that are served as they are.
 */
export async function serveWindow({ hostAddress, publicDir, cacheDir }) {
  const token = randomBytes(24).toString('hex')
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = `127.0.0.1:${server.address().port}`
  const vite = await createVite({
    ...(await rendererOptions()),
    publicDir,
    cacheDir,
    clearScreen: false,
    server: {
      middlewareMode: true,
      ws: { server },
      cors: false,
      fs: { allow: [...SOURCES.map((folder) => realpathSync(resolve(folder))), cacheDir] },
    },
  })

  server.on('request', async (request, response) => {
    const { method, headers } = request
    if (headers.host !== address || (headers.origin !== undefined && headers.origin !== `http://${address}`))
      return response.writeHead(403).end()
    if (method === 'GET') return vite.middlewares(request, response)
    const given = Buffer.from(headers['x-fishdown-token'] ?? '')
    if (method !== 'POST' || given.length !== token.length || !timingSafeEqual(given, Buffer.from(token)))
      return response.writeHead(403).end()
    return forward(request, response, await hostAddress())
  })
  return { url: `http://${address}/#${token}`, vite }
}
