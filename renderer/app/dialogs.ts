import { shallowRef, type Component } from 'vue'

export const dialog = shallowRef<{ component: Component; props: object; close: (value?: unknown) => void } | null>(null)

/** Shows a dialog, and gives what it closes with; undefined if it was dismissed. */
export function openDialog<Value>(component: Component, props: object = {}): Promise<Value | undefined> {
  dialog.value?.close()
  return new Promise((resolve) => {
    dialog.value = { component, props, close: (value) => ((dialog.value = null), resolve(value as Value | undefined)) }
  })
}

export const closeDialog = (value?: unknown): void => dialog.value?.close(value)
