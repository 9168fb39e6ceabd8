import type { MessageKey } from '#shared/messages/message'

type Reading = 'text' | 'number' | 'list' | 'numbers' | 'switch' | 'numberOrWord'

/** A flag, and the place in the settings that it fills: `recipe.catch` is the `catch` of the recipe. */
export interface Flag {
  name: string
  to: string
  reading: Reading
  /** What the help shows for its value. */
  value: string
  help: MessageKey
}

const flag = (name: string, to: string, reading: Reading, value: string, help?: MessageKey): Flag => ({
  name,
  to,
  reading,
  value,
  help: help ?? (`option.${to.split('.').at(-1)}` as MessageKey),
})
const column = (name: string, key = name): Flag => flag(name, `recipe.${key}`, 'text', 'COL')
const columns = (name: string, key = name): Flag => flag(name, `recipe.${key}`, 'list', 'COL[,COL]')
const number = (name: string, to: string, help?: MessageKey): Flag => flag(name, to, 'number', 'X', help)
const text = (name: string): Flag => flag(name, `report.${name}`, 'text', 'TEXT')

export const LANGUAGE_FLAG = flag('lang', 'cli.language', 'text', 'en|fr')
export const FORMAT_FLAG = flag('format', 'cli.format', 'text', 'table|json|csv', 'help.format')

export const TEXT_FORMAT_FLAG: Flag = { ...FORMAT_FLAG, value: 'table|json' }

export const FILE_FLAGS = [
  flag('sheet', 'file.sheet', 'text', 'NAME'),
  flag('header-line', 'file.headerLine', 'number', 'N'),
  flag('encoding', 'file.encoding', 'text', 'NAME'),
  flag('separator', 'file.separator', 'text', 'CHAR'),
  flag('decimal', 'file.decimal', 'text', '.|,'),
  flag('date-order', 'file.dateOrder', 'text', 'dmy|mdy|ymd'),
]

/** Everything that decides an estimate. A report prints these back as the command that repeats it. */
export const ANALYSIS_FLAGS = [
  columns('catch'),
  column('catch-units', 'catchUnits'),
  column('effort'),
  column('period'),
  flag('per', 'recipe.per', 'text', 'day|week|standard-week|month'),
  columns('by'),
  columns('passes'),
  flag('pass-count', 'recipe.passCount', 'number', 'N'),
  column('removals'),
  column('mean-weight', 'meanWeight'),
  column('dominant'),
  column('species'),
  columns('trip'),
  columns('species-columns', 'speciesColumns'),
  columns('effort-columns', 'effortColumns'),
  column('segment'),
  column('recaptures'),
  flag('unit', 'recipe.unit', 'text', 'fish|number|kg|t|lb|g'),
  flag('effort-unit', 'recipe.effortUnit', 'text', 'TEXT'),
  flag('soak', 'recipe.soak.column', 'text', 'COL', 'option.soak'),
  number('soak-half', 'recipe.soak.half'),
  number('soak-standard', 'recipe.soak.standard'),
  flag('from', 'options.from', 'text', 'P'),
  flag('to', 'options.to', 'text', 'P'),
  flag('cumulative', 'options.cumulative', 'text', 'mid|start'),
  flag('interval', 'options.interval', 'text', 'default|wald'),
  number('level', 'options.level'),
  flag('bootstrap', 'options.bootstrap', 'number', 'N'),
  flag('seed', 'options.seed', 'number', 'S'),
  flag('mortality', 'options.mortality', 'numberOrWord', 'M|fit'),
  flag('pulses', 'options.pulses', 'list', 'P[,P]'),
  flag('exponents', 'options.exponents', 'text', '1|fit'),
  flag('errors', 'options.errors', 'text', 'lognormal|normal'),
  flag('tags', 'options.tagsReleased', 'number', 'N'),
]

/** Flags that need more than a place in the settings. */
export const SOURCE_FLAGS = [
  flag('method', 'cli.methods', 'list', 'ID[,ID]', 'help.method'),
  flag('exclude', 'cli.exclude', 'list', 'P[,P]', 'option.exclusions'),
  flag('reason', 'cli.reason', 'text', 'TEXT', 'help.reason'),
  flag('keep', 'cli.keep', 'text', 'COL=VALUE[,VALUE]', 'help.keep'),
  flag('drop', 'cli.drop', 'text', 'COL=VALUE[,VALUE]', 'help.drop'),
  flag('removals-file', 'cli.removalsFile', 'text', 'FILE', 'help.removalsFile'),
  flag('mean-weight-file', 'cli.meanWeightFile', 'text', 'FILE', 'help.meanWeightFile'),
  flag('recipe', 'cli.recipe', 'text', 'PROJECT', 'help.recipe'),
  flag('analysis', 'cli.analysis', 'text', 'NAME', 'help.analysis'),
]

export const STRESS_FLAG = flag('stress', 'cli.stress', 'switch', '', 'help.stress')
export const GROUP_FLAG = flag('group', 'cli.group', 'text', 'NAME', 'help.group')

export const ADVICE_FLAGS = [
  number('target-rate', 'advice.targetRate'),
  number('escapement', 'advice.escapement'),
  number('last-quota', 'advice.lastQuota'),
  flag('catch-options', 'advice.catchOptions', 'numbers', 'X[,X]'),
  number('index-from', 'advice.indexFrom'),
  number('index-to', 'advice.indexTo'),
  number('width', 'advice.widthGoal'),
  number('ground-area', 'advice.area', 'option.groundArea'),
  number('contour', 'advice.contour'),
  number('catch-share', 'advice.catchShare'),
  number('animal-weight', 'advice.meanWeight', 'option.animalWeight'),
]

export const REPORT_FLAGS = [
  flag('out', 'cli.out', 'text', 'FILE', 'help.out'),
  flag('report', 'cli.report', 'text', 'NAME', 'help.report'),
  ...['title', 'stock', 'area', 'season', 'author', 'context', 'comments'].map(text),
  flag('logo', 'cli.logo', 'text', 'FILE.png'),
  flag('paper', 'report.paper', 'text', 'letter|a4'),
  flag('sections', 'report.sections', 'list', 'ID[,ID]', 'help.sections'),
  flag('show-names', 'report.showNames', 'switch', ''),
  flag('min-vessels', 'report.fewestVessels', 'number', 'N'),
]

export const WORKSHEET_FLAGS = [
  number('biomass', 'sheet.biomass'),
  number('natural-mortality', 'sheet.naturalMortality'),
  number('total-mortality', 'sheet.totalMortality'),
  number('annual-catch', 'sheet.annualCatch'),
  flag('rates', 'cli.rates', 'numbers', 'X[,X]', 'help.rates'),
  flag('times', 'cli.times', 'numbers', 'X[,X]', 'help.times'),
  number('rates-mortality', 'sheet.ratesMortality'),
  number('plan-stock', 'sheet.planStock'),
  number('plan-q', 'sheet.planQ'),
  number('plan-noise', 'sheet.planNoise'),
  number('plan-width', 'sheet.planWidth'),
]

export const settingFlag = (setting: string, help: MessageKey): Flag =>
  number(
    setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    `settings.${setting}`,
    help,
  )
export const SIMULATE_FLAGS = [
  flag('seed', 'cli.seed', 'number', 'S'),
  flag('replicates', 'cli.replicates', 'number', 'N', 'help.replicates'),
]
export const OPEN_FLAGS = [
  flag('browser', 'cli.browser', 'switch', '', 'help.browser'),
  flag('no-window', 'cli.noWindow', 'switch', '', 'help.noWindow'),
]
