import { shallowRef } from 'vue'

/** Where the next sheet opens, when another screen sends the user to a row or to one of its cells. */
export const wantedCell = shallowRef<{ row: number; column?: string }>({ row: 0 })
