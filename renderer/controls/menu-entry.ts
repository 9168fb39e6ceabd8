export interface MenuEntry {
  label: string
  keys?: string
  disabled?: boolean
  run: () => unknown
}
