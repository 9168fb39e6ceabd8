type Handlers = Record<string, (...args: never[]) => unknown>
type Post = { id: number; name?: string; args?: never[]; value?: unknown; error?: string }
interface Port {
  send?: (post: Post, sent: () => void) => unknown
  on: (event: 'message', listener: (post: Post) => void) => unknown
}

/** Calls in both directions between two processes. With Node's "advanced" serialization, every value is a structured clone. */
export function channel(port: Port, handlers: Handlers): <Value>(name: string, ...args: unknown[]) => Promise<Value> {
  const waiting = new Map<number, (post: Post) => void>()
  const send = (post: Post): unknown => port.send?.(post, () => undefined)
  let last = 0
  port.on('message', async (post) => {
    const { id, name, args = [] } = post
    if (name === undefined) return waiting.get(id)?.(post)
    try {
      send({ id, value: await handlers[name](...args) })
    } catch (error) {
      send({ id, error: String(error) })
    }
  })
  return <Value>(name: string, ...args: unknown[]) =>
    new Promise<Value>((resolve, reject) => {
      waiting.set(++last, ({ id, value, error }) => {
        waiting.delete(id)
        if (error === undefined) resolve(value as Value)
        else reject(new Error(error))
      })
      send({ id: last, name, args: args as never[] })
    })
}
