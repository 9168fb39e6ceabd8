/**
 * Requests and replies over HTTP: the length of the JSON, the JSON, then the bytes of the one file that it may carry.
 * Sending a file as text inside the JSON would triple the memory that a large logbook needs.
 */
export function encodeFrame(value: unknown): Uint8Array<ArrayBuffer> {
  let file: Uint8Array = new Uint8Array()
  const json = new TextEncoder().encode(
    JSON.stringify(value, (key, part: unknown) => {
      if (key !== 'bytes' || !(part instanceof Uint8Array)) return part
      file = part
      return true
    }),
  )
  const frame = new Uint8Array(4 + json.length + file.length)
  new DataView(frame.buffer).setUint32(0, json.length)
  frame.set(json, 4)
  frame.set(file, 4 + json.length)
  return frame
}

export function decodeFrame(frame: Uint8Array): unknown {
  const end = 4 + new DataView(frame.buffer, frame.byteOffset, frame.length).getUint32(0)
  const text = new TextDecoder().decode(frame.subarray(4, end))
  return text.includes('"bytes":true')
    ? JSON.parse(text, (key, part: unknown) => (key === 'bytes' && part === true ? frame.subarray(end) : part))
    : JSON.parse(text)
}
