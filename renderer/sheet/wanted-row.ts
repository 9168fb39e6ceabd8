import { ref } from 'vue'

/** The row that the next sheet opens at, when another screen sends the user to one. */
export const wantedRow = ref(0)
