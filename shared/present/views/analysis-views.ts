import { Outcome } from '../../jobs/outcome'
import type { Checklist } from '../../jobs/trust/checklist'
import type { Series } from '../../reading/series/series'
import type { Language } from '../../words/message'
import { translator } from '../../words/translator'
import { heading, type Block } from '../blocks/blocks'
import { wordsFor, type Words } from '../blocks/words'
import { adviceView } from './advice-view'
import { atSeaBlocks } from './at-sea-view'
import { effortBlocks, groupBlocks, methodBlocks, speciesBlocks } from './compare-view'
import { fitRemarks } from './fit-view'
import { fleetBlocks } from './fleet-view'
import { pulseSearchBlocks } from './pulse-search-view'
import { seasonBlocks } from './seasons-view'
import { stressAtSea } from './stress-view'
import { sizeTable } from './survey/lengths-view'
import { probabilityBlocks } from './survey/probability-view'
import { sitesBlocks } from './survey/sites-view'
import { yearBlocks } from './survey/years-view'
import { evidenceBlocks, stressBlocks } from './trust-view'

interface ViewInput {
  words: Words
  outcome: Outcome
  /** The group in hand. */
  series: Series
  checklist: Checklist
}

/** The parts of an analysis' screens, each as blocks ready to draw. */
const VIEWS = {
  groups: ({ words, outcome }) => groupBlocks(words, outcome.results()),
  sites: ({ words, outcome }) => sitesBlocks(words, outcome.samples()),
  years: ({ words, outcome }) => yearBlocks(words, outcome.samples()),
  probability: ({ words, outcome }) => probabilityBlocks(words, outcome.captureModels(), outcome.choices.options.level),
  sizes: ({ words, outcome }) => sizeTable(words, outcome.stocks),
  compare({ words, outcome, series }) {
    const species = outcome.bySpecies(series)
    const methods = [heading(words.t('section.methods')), ...methodBlocks(words, outcome.byMethod(series))]
    return species ? [...methods, heading(words.t('section.species')), ...speciesBlocks(words, species)] : methods
  },
  pulses: ({ words, outcome, series }) => pulseSearchBlocks(words, outcome.pulseModels(series)),
  bootstrap: ({ words, outcome, series }) => fitRemarks(words, outcome.bootstrapped(series)),
  evidence: ({ words, outcome, series }) =>
    evidenceBlocks(words, outcome.result(series), outcome.evidence(series), true),
  stress: ({ words, outcome, series, checklist }) =>
    stressBlocks(words, outcome.result(series), outcome.stress(series), checklist),
  vessels: ({ words, outcome, series }) => fleetBlocks(words, outcome.fleetEffect(series)),
  efforts: ({ words, outcome, series }) =>
    outcome.stocks.efforts.length > 0 ? effortBlocks(words, outcome.byEffort(series)) : [],
  seasons({ words, outcome, series }) {
    const rows = outcome.seasons(series)
    return rows.length > 0 ? seasonBlocks(words, rows, true) : []
  },
  advice: ({ words, outcome, series }) => adviceView(words, outcome, outcome.fisheryAround(series), series),
  atSea: ({ words, outcome, series }) => atSeaBlocks(words, outcome.advice(series)),
  /** The stress test takes ten times as long as `atSea`, so it is a separate view that can arrive later. */
  atSeaStress: ({ words, outcome, series }) =>
    stressAtSea(words, outcome.stocks.arePasses ? null : outcome.stressedAdvice(series)),
} satisfies Record<string, (input: ViewInput) => Block[]>

export type ViewName = keyof typeof VIEWS
export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[]

export function viewBlocks(view: ViewName, language: Language, input: Omit<ViewInput, 'words'>): Block[] {
  const { stocks } = input.outcome
  const words = wordsFor(translator(language), view === 'advice' ? { ...stocks, shape: undefined } : stocks)
  return VIEWS[view]({ ...input, words })
}
