import { firstMethod } from '#shared/assessment/choose-method'
import { NEW_OPTIONS, type Options } from '#shared/fitting/options'
import { unlessRefused } from '#shared/messages/message'
import type { Stocks } from '#shared/series/series'

/** What a new analysis starts with. A table that cannot be analysed yet still gets one, to be mended. */
export const firstOptions = (stocks: Stocks | null): Partial<Options> => ({
  ...NEW_OPTIONS,
  ...(stocks && unlessRefused(() => firstMethod(stocks))),
})
