// Runs sandboxed, so the build makes it one CommonJS file that imports nothing but Electron.
import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge, HostEvent } from '#shared/api/commands/bridge'

const bridge: Bridge = {
  invoke: (request) => ipcRenderer.invoke('invoke', request),
  on: (listener) => void ipcRenderer.on('event', (_, event: HostEvent) => listener(event)),
  drop: (file) => ipcRenderer.invoke('drop', webUtils.getPathForFile(file)),
  pick: (kind) => ipcRenderer.invoke('pick', kind),
  save: (download) => ipcRenderer.invoke('save', download),
  reveal: () => ipcRenderer.invoke('reveal'),
  copy: (copied) => ipcRenderer.invoke('copy', copied),
  enable: (actions) => ipcRenderer.invoke('enable', actions),
  closable: (saved) => ipcRenderer.invoke('closable', saved),
}

contextBridge.exposeInMainWorld('fishdown', bridge)
