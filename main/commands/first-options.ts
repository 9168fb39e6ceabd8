import { firstMethod } from '#shared/models/assessment/choose-method'
import { NEW_OPTIONS, type Options } from '#shared/models/fitting/options'
import type { Stocks } from '#shared/reading/series/series'
import { unlessRefused } from '#shared/words/message'

/** What a new analysis starts with. A table that cannot be analysed yet still gets one, to be mended. */
export const firstOptions = (stocks: Stocks | null): Partial<Options> => ({
  ...NEW_OPTIONS,
  ...(stocks && unlessRefused(() => firstMethod(stocks))),
})
