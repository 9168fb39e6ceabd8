import type { Stressed, StressedAdvice, StressedAmount, StressedFishery } from '../../jobs/advice/stressed-advice'
import { paragraph, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'

/** For a season under way: what is left under each failure, and whether that is too little. */
export function stressAtSea({ t, amount }: Words, stressed: StressedAdvice | null): Block[] {
  if (!stressed) return []
  const wordingOf = ({ left, passed }: Stressed): string =>
    passed ? t('stressed.leftPassed', { stock: amount(left) }) : amount(left)
  const { low, hyperstable } = stressed
  const sentences = [
    hyperstable?.contradicted
      ? t('stressed.notHyperstable')
      : hyperstable
        ? t('stressed.seaHyperstable', { left: wordingOf(hyperstable) })
        : t('stressed.hyperstableUnknown'),
    t('stressed.seaLow', { left: wordingOf(low) }),
  ]
  return [paragraph(sentences.join(' '))]
}

/** Beside the advice: the catch under each failure or, where none is advised, the stock. */
export function fisheryStressBlocks({ t, amount }: Words, stressed: StressedFishery | null): Block[] {
  if (!stressed) return []
  const { of, contradicted, hyperstable, low, passedIfHyperstable } = stressed
  const wordingOf = (parts: StressedAmount[]): string =>
    t.list(
      parts.map(({ area, amount: value }) => {
        const quota = of === 'catch' ? amount(value, 'exact') : amount(value)
        return area === null ? quota : t('advice.part', { quota, area })
      }),
    )
  const sentences = [
    contradicted
      ? t('stressed.notHyperstable')
      : hyperstable
        ? t(`stressed.hyperstable.${of}`, { amounts: wordingOf(hyperstable) })
        : t('stressed.hyperstableUnknown'),
    ...(passedIfHyperstable ? [t('stressed.tooLate')] : []),
    ...(low ? [t(`stressed.low.${of}`, { amounts: wordingOf(low) })] : []),
  ]
  return [paragraph(sentences.join(' '))]
}
