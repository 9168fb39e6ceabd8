// The stand-in's side in the page. These functions are sent there as text.

/** Runs the built preload with Electron's three modules. What crosses to the main process must survive a structured clone. */
export function runPreload(preload) {
  const listeners = []
  const ipcRenderer = {
    invoke: async (name, ...args) => window.standInInvoke(name, structuredClone(args)),
    on: (name, listener) => void listeners.push({ name, listener }),
  }
  /** A native menu gives the page no user activation, whereas Playwright's every call does. Asking for a picker uses it up. */
  const unprompted = (work) => {
    if (navigator.userActivation.isActive) document.createElement('input').showPicker()
    if (navigator.userActivation.isActive) throw new Error('The page still has user activation')
    work()
  }
  window.standIn = {
    paths: {},
    send: (sent, args) =>
      unprompted(() => listeners.forEach(({ name, listener }) => name === sent && listener({}, ...args))),
    /** Returns the text for the clipboard, where the page leaves copying to the browser. */
    role(role, text) {
      let selected
      unprompted(() => {
        if (role === 'selectAll') return document.execCommand(role)
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', text)
        if (
          !document.activeElement.dispatchEvent(
            new ClipboardEvent(role, { clipboardData, bubbles: true, cancelable: true }),
          )
        )
          return
        if (role !== 'paste') selected = String(getSelection())
        if (role !== 'copy') document.execCommand('insertText', false, role === 'paste' ? text : '')
      })
      return selected
    },
  }
  // The host refuses the page every permission.
  navigator.clipboard.write = navigator.clipboard.writeText = () => Promise.reject(new Error('Write permission denied'))
  addEventListener('contextmenu', ({ target, defaultPrevented }) => {
    const selectionText = String(getSelection())
    const isEditable = target.matches('input, textarea')
    const editFlags = {
      canCut: isEditable && selectionText !== '',
      canCopy: selectionText !== '',
      canPaste: isEditable,
      canSelectAll: true,
    }
    if (!defaultPrevented) window.standInContextMenu({ isEditable, selectionText, editFlags })
  })
  preload({
    ipcRenderer,
    contextBridge: {
      exposeInMainWorld: (name, api) => Object.defineProperty(window, name, { value: Object.freeze(api) }),
    },
    webUtils: { getPathForFile: ({ name }) => window.standIn.paths[name] ?? '' },
  })
}
