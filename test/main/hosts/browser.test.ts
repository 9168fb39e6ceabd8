import { once } from 'node:events'
import { request } from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { decodeFrame, encodeFrame } from '#shared/api/commands/frame'
import { scratch } from '../../support/cli'
import { startHost } from '../../support/hosts/browser'

let host
beforeAll(async () => void (host = await startHost(scratch())))
afterAll(() => host.stop())

async function ask({
  path = '/invoke',
  method = 'POST',
  headers = {},
  body = encodeFrame({ name: 'app.state', args: {} }),
} = {}) {
  const { port, hash } = new URL(host.url)
  const sent = request({
    host: '127.0.0.1',
    port,
    path,
    method,
    headers: { 'X-Fishdown-Token': hash.slice(1), ...headers },
  })
  const [response] = await once(sent.end(method === 'POST' ? body : undefined), 'response')
  return { status: response.statusCode, headers: response.headers, body: Buffer.concat(await response.toArray()) }
}

test('it listens on the loopback address, says which host it is, and answers the right token', async () => {
  expect(host.line).toMatch(
    /^Fishdown is running in the browser host, as .*: http:\/\/127\.0\.0\.1:\d+\/#[0-9a-f]{48}\n$/,
  )
  expect(decodeFrame((await ask()).body)).toMatchObject({ ok: true, value: { project: null } })
})

test.each([
  ['a wrong token', { 'X-Fishdown-Token': 'f'.repeat(48) }],
  ['no token', { 'X-Fishdown-Token': '' }],
  ['a wrong host', { Host: 'fish.example' }],
  ['a wrong origin', { Origin: 'http://fish.example' }],
  ['an opaque origin', { Origin: 'null' }],
])('it refuses %s', async (_, headers) => {
  expect((await ask({ headers })).status).toBe(403)
})

test('it serves the window under a strict policy, and no other file', async () => {
  expect((await ask({ path: '/', method: 'GET' })).headers['content-security-policy']).toContain("default-src 'none'")
  for (const path of ['/../main/cli.mjs', '/%2e%2e/%2e%2e/package.json'])
    expect((await ask({ path, method: 'GET' })).status).toBe(404)
})

test('a request that is garbled, unknown or ill-typed is refused, and the host lives on', async () => {
  expect((await ask({ body: 'junk' })).status).toBe(400)
  for (const bad of [{ name: 'constructor', args: {} }, { name: 'project.new', args: { name: 5 } }, null])
    expect(decodeFrame((await ask({ body: encodeFrame(bad) })).body).ok).toBe(false)
  expect((await ask()).status).toBe(200)
})
