import type { Arguments, CommandName, Reply, Request, Returned } from '#shared/commands/commands'
import { decodeFrame, encodeFrame } from '#shared/commands/frame'
import type { Bridge } from '#shared/commands/menu'
import { Refusal } from '#shared/messages/message'

/** Present under Electron, and absent in a browser. */
export const bridge = (window as { fishdown?: Bridge }).fishdown

const post = (path: string, body?: BodyInit): Promise<Response> =>
  fetch(path, { method: 'POST', headers: { 'X-Fishdown-Token': location.hash.slice(1) }, body })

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

/** Runs a command in the main process. A refusal there is thrown here. */
export async function call<Name extends CommandName>(
  name: Name,
  args: Arguments<Name>,
  job?: string,
): Promise<Returned<Name>> {
  const reply = (await (bridge?.invoke ?? overHttp)({ name, args, job })) as Reply
  if (!reply.ok) throw new Refusal(reply.reason.key, reply.reason.params)
  return reply.value as Returned<Name>
}
