export interface MenuEntry {
  label: string
  keys?: string
  disabled?: boolean
  /** Given for an entry that is one of several choices. */
  checked?: boolean
  run: () => unknown
}
