import { firstMethod } from '#shared/assessment/choose-method'
import { NEW_OPTIONS, type Options } from '#shared/fitting/options'
import { Refusal } from '#shared/messages/message'
import type { Stocks } from '#shared/series/series'

/** What a new analysis starts with. A table that cannot be analysed yet still gets one, to be mended. */
export function firstOptions(read: () => Stocks): Partial<Options> {
  try {
    return { ...NEW_OPTIONS, ...firstMethod(read()) }
  } catch (error) {
    if (error instanceof Refusal) return NEW_OPTIONS
    throw error
  }
}
