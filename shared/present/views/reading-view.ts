import type { Yield } from '../../jobs/reading-yield'
import type { Translator } from '../../words/translator'
import { wordsFor } from '../blocks/words'

/** "2,310 t were caught from 12 stocks, of about 10 weeks each." */
export function yieldSentence(t: Translator, made: Yield): string {
  const words = wordsFor(t, made)
  const params = {
    caught: words.amount(made.caught, 'measured'),
    count: made.stocks,
    periods: words.periods(made.periods),
  }
  return t(made.arePasses ? 'yield.samples' : 'yield.stocks', params)
}

/** "12 stocks, about 5,300 t at the start". */
export function givesText(t: Translator, made: Yield | null): string {
  if (made === null) return t('yield.unreadable')
  const words = wordsFor(t, made)
  const count = t(made.arePasses ? 'yield.sampleCount' : 'yield.stockCount', { count: made.stocks })
  return made.estimate === null
    ? t('yield.caught', { count, amount: words.amount(made.caught) })
    : t('yield.estimate', { count, amount: words.amount(made.estimate) })
}
