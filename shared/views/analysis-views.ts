import { advise } from '../advice/advise'
import { seasonRows } from '../advice/seasons'
import { assess, plainOptions } from '../assessment/assess'
import { assessGroups } from '../assessment/assess-groups'
import { compareEfforts, compareMethods, compareSpecies } from '../assessment/details'
import { assessModels, findPulses } from '../assessment/find-pulses'
import { heading, type Block } from '../blocks/blocks'
import { wordsFor, type Words } from '../blocks/words'
import type { Language } from '../messages/message'
import { translator } from '../messages/translator'
import type { Progress } from '../numerics/progress'
import type { Analysis } from '../project/items'
import type { Series, Stocks } from '../series/series'
import { assessSurvey, type Sampled } from '../survey/totals'
import { evidenceFor } from '../trust/evidence'
import { stressTest } from '../trust/stress'
import { adviceView } from './advice-view'
import { atSeaBlocks } from './at-sea-view'
import { effortBlocks, groupBlocks, methodBlocks, speciesBlocks } from './compare-view'
import { fitRemarks } from './fit-view'
import { fleetBlocks } from './fleet-view'
import { pulseSearchBlocks } from './pulse-search-view'
import { seasonBlocks } from './seasons-view'
import { stressAtSea, stressedAdvice } from './stressed-advice'
import { sizeTable } from './survey/lengths-view'
import { probabilityBlocks } from './survey/probability-view'
import { sitesBlocks } from './survey/sites-view'
import { yearBlocks } from './survey/years-view'
import { evidenceBlocks, stressBlocks } from './trust-view'

interface ViewInput extends Analysis {
  words: Words
  stocks: Stocks
  series: Series
  progress?: Progress
}

const surveyEntries = ({ stocks, options, progress }: ViewInput): Sampled[] => assessSurvey(stocks, options, progress)

/** The parts of an analysis that take long enough to be made in a worker, each as blocks ready to draw. */
const VIEWS = {
  groups: ({ words, stocks, options, progress }) =>
    groupBlocks(words, assessGroups(stocks, plainOptions(options), progress)),
  sites: (input) => sitesBlocks(input.words, surveyEntries(input)),
  years: (input) => yearBlocks(input.words, surveyEntries(input)),
  probability: ({ words, stocks, options }) => probabilityBlocks(words, stocks, options),
  sizes: ({ words, stocks }) => sizeTable(words, stocks),
  compare({ words, stocks, series, options }) {
    const species = compareSpecies(stocks, series, options)
    const methods = [
      heading(words.t('section.methods')),
      ...methodBlocks(words, compareMethods(stocks, series, options)),
    ]
    return species ? [...methods, heading(words.t('section.species')), ...speciesBlocks(words, species)] : methods
  },
  pulses({ words, series, options, progress }) {
    const models = findPulses(series, options, (done) => progress?.(done / 2))
    return pulseSearchBlocks(
      words,
      assessModels(series, options, models, (done) => progress?.(0.5 + done / 2)),
    )
  },
  bootstrap: ({ words, series, options, progress }) => fitRemarks(words, assess(series, options, { progress })),
  evidence: ({ words, series, options }) =>
    evidenceBlocks(words, assess(series, plainOptions(options)), evidenceFor(series, options), true),
  stress: ({ words, series, options, stress, checklist }) =>
    stressBlocks(words, assess(series, plainOptions(options)), stressTest(series, options, stress), checklist),
  vessels: ({ words, series, options }) => fleetBlocks(words, series, options),
  efforts: ({ words, stocks, series, options }) =>
    stocks.efforts.length > 0 ? effortBlocks(words, compareEfforts(stocks, series, options)) : [],
  seasons({ words, stocks, series, options, advice }) {
    const rows = seasonRows(stocks, series, options, advice)
    return rows.length > 0 ? seasonBlocks(words, rows, true) : []
  },
  advice: ({ words, stocks, series, progress, ...analysis }) =>
    adviceView(words, stocks, series, analysis, false, progress).blocks,
  atSea: ({ words, stocks, series, options, advice, progress }) =>
    atSeaBlocks(words, advise(stocks, series, options, advice, progress)),
  /** It takes ten times as long as the answer, so it follows it. */
  atSeaStress({ words, stocks, series, ...analysis }) {
    const advice = advise(stocks, series, analysis.options, { ...analysis.advice, widthGoal: null })
    return stressAtSea(words, stocks.arePasses ? null : stressedAdvice(series, analysis, advice))
  },
} satisfies Record<string, (input: ViewInput) => Block[]>

export type ViewName = keyof typeof VIEWS
export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[]

export interface ViewRequest {
  view: ViewName
  stocks: Stocks
  /** The index of the group in hand. */
  at: number
  analysis: Analysis
  language: Language
}

export function viewBlocks({ view, stocks, at, analysis, language }: ViewRequest, progress?: Progress): Block[] {
  return VIEWS[view]({
    ...analysis,
    words: wordsFor(translator(language), view === 'advice' ? { ...stocks, shape: undefined } : stocks),
    stocks,
    series: stocks.groups[at],
    progress,
  })
}
