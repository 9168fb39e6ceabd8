import { join } from 'node:path'
import { BrowserWindow, screen, type WebContents } from 'electron'
import type { SettingsFile } from '../../store/settings-file'

/** Each key's change of zoom, with Ctrl or Command. The menu's accelerators would know only one key for each. */
const ZOOM_STEPS: Record<string, number | undefined> = { '+': 0.5, '=': 0.5, '-': -0.5, '0': 0 }

function zoomByKeys(page: WebContents): void {
  page.on('before-input-event', (event, { type, key, control, meta, alt }) => {
    const step = ZOOM_STEPS[key]
    if (type !== 'keyDown' || step === undefined || alt || !(process.platform === 'darwin' ? meta : control)) return
    event.preventDefault()
    page.zoomLevel = step === 0 ? 0 : page.zoomLevel + step
  })
}

/** The one window, where it was last time if that is still on a screen. */
export function openWindow(dist: string, settings: SettingsFile): BrowserWindow {
  const saved = settings.values.window
  const visible =
    saved &&
    screen
      .getAllDisplays()
      .some(
        ({ workArea: { x, y, width, height } }) =>
          saved.x < x + width && saved.x + saved.width > x && saved.y >= y - 20 && saved.y < y + height,
      )
  const window = new BrowserWindow({
    ...(visible ? { x: saved.x, y: saved.y, width: saved.width, height: saved.height } : { width: 1366, height: 768 }),
    minWidth: 960,
    minHeight: 560,
    show: false,
    icon: join(dist, 'icon.png'),
    webPreferences: {
      preload: join(dist, 'main', 'preload.cjs'),
      contextIsolation: true,
      // Not `app.enableSandbox()`, which strips the `--no-sandbox` that an AppImage may need.
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  window.once('ready-to-show', () => (saved?.maximized && window.maximize(), window.show()))
  window.on('close', () =>
    settings.update({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }),
  )
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  zoomByKeys(window.webContents)
  return window
}
