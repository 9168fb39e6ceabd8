import { computed, onBeforeUnmount, onMounted, ref, type ComputedRef, type ShallowRef } from 'vue'

export const ROW_HEIGHT = 24
export const HEADER_HEIGHT = 40
/** Browsers cannot lay out anything much taller, so beyond this a pixel of scrolling covers more of the table. */
const TALLEST = 15_000_000

export interface Viewport {
  first: ComputedRef<number>
  /** The rows that fit in full. */
  pageRows: ComputedRef<number>
  height: ComputedRef<number>
  width: ComputedRef<number>
  scrollHeight: ComputedRef<number>
  onScroll: () => void
  reveal: (row: number) => void
}

/** Maps a scroll bar onto whole rows, so that only those in sight are ever in the page. */
export function useViewport(scroller: Readonly<ShallowRef<HTMLElement | null>>, rows: () => number): Viewport {
  const height = ref(0)
  const width = ref(0)
  const top = ref(0)
  const pageRows = computed(() => Math.max(1, Math.floor((height.value - HEADER_HEIGHT) / ROW_HEIGHT)))
  const lastFirst = computed(() => Math.max(0, rows() + 3 - pageRows.value))
  const pixelsPerRow = computed(() => Math.min(ROW_HEIGHT, TALLEST / Math.max(1, lastFirst.value)))
  const first = computed(() => Math.min(lastFirst.value, Math.round(top.value / pixelsPerRow.value)))
  function measure(): void {
    height.value = scroller.value?.clientHeight ?? 0
    width.value = scroller.value?.clientWidth ?? 0
  }
  const observer = new ResizeObserver(measure)
  onMounted(() => {
    measure()
    if (scroller.value) observer.observe(scroller.value)
  })
  onBeforeUnmount(() => observer.disconnect())

  return {
    first,
    pageRows,
    height: computed(() => height.value),
    width: computed(() => width.value),
    scrollHeight: computed(() => height.value + Math.ceil(lastFirst.value * pixelsPerRow.value)),
    onScroll: () => void (top.value = scroller.value?.scrollTop ?? 0),
    reveal(row) {
      const wanted = row < first.value ? row : row >= first.value + pageRows.value ? row - pageRows.value + 1 : null
      if (wanted !== null && scroller.value) scroller.value.scrollTop = top.value = wanted * pixelsPerRow.value
    },
  }
}
