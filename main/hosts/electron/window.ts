import { join } from 'node:path'
import { BrowserWindow, screen } from 'electron'
import type { SettingsFile } from '../../store/settings-file'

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

  return window
}
