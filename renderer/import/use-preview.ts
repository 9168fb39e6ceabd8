import { shallowRef, type ShallowRef } from 'vue'
import type { Preview } from '#shared/api/commands/commands'
import type { ImportOptions } from '#shared/reading/shaping/import-types'
import { findColumn } from '#shared/table/table'
import { call } from '../app/host'
import { itemsOf, project } from '../app/state'

/** A file in the preview, and the ways to read it again. A reading that fails leaves the last one in place. */
export interface FilePreview {
  preview: ShallowRef<Preview>
  options: ShallowRef<ImportOptions>
  reread: (more: ImportOptions) => Promise<void>
  /** As `reread`. Options that say anew how the file is shaped have its steps guessed again. */
  setOptions: (change: ImportOptions) => Promise<void>
  /** Where the guessed steps do not give a dataset's columns, its own steps are tried on this file. */
  shapeLike: (dataset: string | undefined) => Promise<void>
}

const RESHAPING = ['sheet', 'headerLine', 'stackSheets', 'stackYears']

/** `onRead` hears of each new reading before it replaces the last. */
export function usePreview(first: Preview, onRead?: (next: Preview) => void): FilePreview {
  const preview = shallowRef(first)
  const options = shallowRef<ImportOptions>({})
  async function reread(more: ImportOptions): Promise<void> {
    const wanted = { ...options.value, ...more }
    const next = await call('import.reread', { options: wanted })
    onRead?.(next)
    ;[preview.value, options.value] = [next, wanted]
  }
  return {
    preview,
    options,
    reread,
    setOptions: (change) =>
      reread({ ...change, ...(RESHAPING.some((name) => name in change) && { steps: undefined }) }),
    async shapeLike(dataset) {
      const steps = itemsOf('dataset').find(({ id }) => id === dataset)?.body.steps ?? []
      const wanted = project.value?.tables[dataset ?? '']?.heads ?? []
      const shared = (): number => wanted.filter(({ name }) => findColumn(preview.value.heads, name)).length
      const guessed = shared()
      if (steps.length === 0 || guessed === wanted.length) return
      await reread({ steps }).catch(() => undefined)
      if (shared() < guessed) await reread({ steps: undefined })
    },
  }
}
