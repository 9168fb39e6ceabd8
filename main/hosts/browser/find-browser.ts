import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const ON_PATH = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
]
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
)
const ON_WINDOWS = ['Google\\Chrome\\Application\\chrome.exe', 'Microsoft\\Edge\\Application\\msedge.exe']

/** Chrome, Edge or Chromium: the one in FISHDOWN_BROWSER, or else the first that is installed. */
export function findBrowser(): string | null {
  const { FISHDOWN_BROWSER, PATH = '', ProgramFiles, LOCALAPPDATA, 'ProgramFiles(x86)': programFiles32 } = process.env
  const candidates = [
    ...ON_PATH.flatMap((name) =>
      PATH.split(delimiter)
        .filter(Boolean)
        .map((folder) => join(folder, name)),
    ),
    ...ON_MAC,
    ...[ProgramFiles, programFiles32, LOCALAPPDATA].flatMap((root) =>
      root ? ON_WINDOWS.map((path) => join(root, path)) : [],
    ),
  ]
  return FISHDOWN_BROWSER || (candidates.find((path) => existsSync(path)) ?? null)
}

/** Keeps the browser's own services off the network. Chromium refuses to run as root inside its sandbox. */
export const quietFlags = (): string[] => [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-pings',
  '--disable-features=Translate',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]
