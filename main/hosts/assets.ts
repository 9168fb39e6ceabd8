import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.ttf': 'font/ttf',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
}

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

export interface Asset {
  body: Uint8Array<ArrayBuffer>
  headers: Record<string, string>
}

/** The window's files, by URL path. They lie in one flat folder and are listed at the start, so no request can name another file. */
export function assetsIn(folder: string): (path: string) => Asset | null {
  const names = new Set(readdirSync(folder).filter((name) => extname(name) in TYPES))
  return (path) => {
    const name = path === '/' ? 'index.html' : path.slice(1)
    if (!names.has(name)) return null
    const headers = {
      'Content-Type': TYPES[extname(name)],
      'Content-Security-Policy': POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-store',
    }
    return { body: new Uint8Array(readFileSync(join(folder, name))), headers }
  }
}
