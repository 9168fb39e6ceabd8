// Runs sandboxed, so the build makes it one CommonJS file that imports nothing but Electron.
import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge, HostEvent } from '#shared/commands/menu'

const bridge: Bridge = {
  invoke: (request) => ipcRenderer.invoke('invoke', request),
  on: (listener) => void ipcRenderer.on('event', (_, event: HostEvent) => listener(event)),
  drop: (file) => ipcRenderer.invoke('drop', webUtils.getPathForFile(file)),
}

contextBridge.exposeInMainWorld('fishdown', bridge)
