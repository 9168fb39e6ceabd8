import type { Result } from '../../models/fitting/result'
import type { Words } from '../blocks/words'
import { timePlot, type MethodLook } from './plot'

export const variationRemark = ({ t }: Words, { passVariation: varying }: Result): string[] =>
  varying ? [t(varying.samples > 0 ? 'remark.variationMeasured' : 'remark.variationAssumed', { ...varying })] : []

export const PASS_LOOK: MethodLook = {
  plot: timePlot,
  remarks(words, result) {
    const { t } = words
    const { goodnessOfFit, firstPassTest, probabilities = 1 } = result
    return [
      ...variationRemark(words, result),
      ...(probabilities > 1 ? [t('remark.probabilities', { count: probabilities - 1 })] : []),
      ...(goodnessOfFit ? [t('remark.goodness', { ...goodnessOfFit })] : []),
      ...(firstPassTest ? [t('remark.firstPass', { ...firstPassTest })] : []),
    ]
  },
}

export const POOLED_LOOK: MethodLook = {
  plot: timePlot,
  remarks: (words, result) =>
    result.pooled
      ? [
          words.t('remark.pooled', { count: result.pooled.samples, animals: result.pooled.animals }),
          ...(result.pooled.laterChance === null
            ? []
            : [words.t('remark.laterChance', { chance: result.pooled.laterChance })]),
          ...variationRemark(words, result),
        ]
      : [],
}

export const COVERAGE_LOOK: MethodLook = {
  plot: timePlot,
  remarks: (words, result) => [
    ...variationRemark(words, result),
    ...(result.differing === undefined ? [] : [words.t('remark.differing', { variation: result.differing })]),
  ],
}
