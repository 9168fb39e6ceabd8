import { prepareSeason } from '../../models/assessment/assess'
import { POOLED_METHOD } from '../../models/assessment/choose-method'
import { compareTerms, isWorthPooling } from '../../models/estimators/pooled/compare-terms'
import { pooledModel } from '../../models/estimators/pooled/model'
import type { Options } from '../../models/fitting/options'
import type { Stocks } from '../../reading/series/series'
import { classChances, numericTerms, sampleChances, type ClassChance, type SampleChance } from './capture-chances'

/** The models of capture probability that a survey's samples could share. */
export interface CaptureModels {
  /** Each choice of terms, the best first. */
  fits: ReturnType<typeof compareTerms>
  /** The terms of the analysis, where it uses the pooled method. */
  inUse: Options | null
  /** The model under those terms or, failing them, under the best. */
  model: ReturnType<typeof pooledModel>
  worthPooling: boolean
  /** The model's terms that are numbers. */
  slopes: string[]
  classes: ClassChance[]
  samples: SampleChance[]
}

/** Null where fewer than two samples have a catch and several passes. */
export function captureModels(stocks: Stocks, options: Options): CaptureModels | null {
  const { season } = prepareSeason(stocks.groups[0], { ...options, method: POOLED_METHOD })
  const fits = compareTerms(season, options, stocks.shape)
  const inUse = options.method === POOLED_METHOD ? options : null
  const terms = inUse ?? fits[0]
  const model = pooledModel(season, options, terms)
  if (model.fitted.length < 2) return null
  return {
    fits,
    inUse,
    model,
    worthPooling: isWorthPooling(season, options),
    slopes: numericTerms(model, terms),
    classes: classChances(model, terms, options.level),
    samples: sampleChances(model),
  }
}
