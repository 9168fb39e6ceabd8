import type { Bridge } from '#shared/api/commands/bridge'
import type { Arguments, CommandName, Reply, Request, Returned } from '#shared/api/commands/commands'
import { decodeFrame, encodeFrame } from '#shared/api/commands/frame'

import { Refusal } from '#shared/words/message'

/** Present under Electron, and absent in a browser. */
export const bridge = (window as { fishdown?: Bridge }).fishdown

/** The most bytes that a browser will still send after its page has gone. */
const MOST_KEPT_ALIVE = 60_000
let leaving = false
addEventListener('beforeunload', () => ((leaving = true), setTimeout(() => (leaving = false), 1000)))

const post = (path: string, body?: Uint8Array<ArrayBuffer>): Promise<Response> =>
  fetch(path, {
    method: 'POST',
    headers: { 'X-Fishdown-Token': location.hash.slice(1) },
    body,
    keepalive: leaving && (body?.length ?? Infinity) < MOST_KEPT_ALIVE,
  })

async function overHttp(request: Request): Promise<unknown> {
  const response = await post('/invoke', encodeFrame(request)).catch(() => null)
  if (!response?.ok) throw new Refusal(response?.status === 413 ? 'app.tooLarge' : 'app.disconnected')
  return decodeFrame(new Uint8Array(await response.arrayBuffer()))
}

// The browser host lives as long as some window holds this request open.
if (!bridge)
  post('/window')
    .then((response) => response.text())
    .catch(() => undefined)

/** A reply's value. A refusal in the main process is thrown here. */
export async function valueOf<Value>(answer: unknown): Promise<Value> {
  const reply = (await answer) as Reply
  if (!reply.ok) throw new Refusal(reply.reason.key, reply.reason.params)
  return reply.value as Value
}

export const send = (request: Request): Promise<Reply> => (bridge?.invoke ?? overHttp)(request) as Promise<Reply>

/** Runs a command in the main process. */
export const call = <Name extends CommandName>(
  name: Name,
  args: Arguments<Name>,
  job?: string,
): Promise<Returned<Name>> => valueOf(send({ name, args, job }))
