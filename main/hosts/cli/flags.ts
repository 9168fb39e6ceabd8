import { ADVICE, AREA_ADVICE } from '#shared/jobs/advice/settings'
import { WORKSHEET } from '#shared/jobs/advice/worksheet-settings'
import { OPTIONS } from '#shared/models/fitting/option-settings'
import { SCENARIO_SETTINGS } from '#shared/models/simulation/scenario-settings'
import { REPORT } from '#shared/project/report-settings'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { IMPORT_OPTIONS } from '#shared/reading/shaping/import-types'
import { catalogue } from '#shared/words/catalogue'
import type { MessageKey } from '#shared/words/message'
import type { Setting } from '#shared/words/setting'
import { flagsOf, type Flag } from './flag'

/** A flag of the command line's own, which is no setting of a project. */
const own = (name: string, to: string, reading: Flag['reading'], value: string, help: MessageKey | Setting): Flag => ({
  name,
  to: `cli.${to}`,
  reading,
  value,
  help: typeof help === 'string' ? catalogue[help] : help.label,
})

export const LANGUAGE_FLAG = own('lang', 'language', 'text', 'en|fr', REPORT.language)
export const FORMAT_FLAG = own('format', 'format', 'text', 'table|json|csv', 'help.format')
export const TEXT_FORMAT_FLAG: Flag = { ...FORMAT_FLAG, value: 'table|json' }
export const FILE_FLAGS = flagsOf('file', IMPORT_OPTIONS)

/** Everything that decides an estimate. A report prints these back as the command that repeats it. */
export const ANALYSIS_FLAGS = [...flagsOf('recipe', RECIPE), ...flagsOf('options', OPTIONS)]

/** Flags that need more than a place in the settings. */
export const SOURCE_FLAGS = [
  own('auto', 'auto', 'switch', '', 'help.auto'),
  own('role', 'roles', 'text', 'COL=ROLE', 'help.role'),
  own('reading', 'reading', 'text', 'FILE.json', 'help.reading'),
  own('method', 'methods', 'list', 'ID[,ID]', 'help.method'),
  own('find-pulses', 'findPulses', 'switch', '', 'help.findPulses'),
  own('exclude', 'exclude', 'list', 'P[,P]', OPTIONS.exclusions),
  own('reason', 'reason', 'text', 'TEXT', 'help.reason'),
  own('compute', 'compute', 'text', 'NAME=FORMULA', 'help.compute'),
  own('keep', 'keep', 'text', 'COL=VALUE[,VALUE]', 'help.keep'),
  own('drop', 'drop', 'text', 'COL=VALUE[,VALUE]', 'help.drop'),
  own('removals-file', 'removalsFile', 'text', 'FILE', 'help.removalsFile'),
  own('mean-weight-file', 'meanWeightFile', 'text', 'FILE', 'help.meanWeightFile'),
  own('classes', 'classes', 'text', 'COL=X[,X]', 'help.classes'),
  own('species-classes', 'speciesClasses', 'text', 'SPECIES=X[,X]', 'help.speciesClasses'),
  own('visits-file', 'visitsFile', 'text', 'FILE', RECIPE.visitsTable),
  own('counts-file', 'countsFile', 'text', 'FILE', RECIPE.countsTable),
  own('recipe', 'recipe', 'text', 'PROJECT', 'help.recipe'),
  own('analysis', 'analysis', 'text', 'NAME', 'help.analysis'),
]

export const SAVE_FLAG = own('save', 'save', 'text', 'FILE.json', 'help.save')
export const STRESS_FLAG = own('stress', 'stress', 'switch', '', 'help.stress')

export const GROUP_FLAG = own('group', 'group', 'text', 'NAME', 'help.group')

export const OPEN_FLAGS = [
  own('browser', 'browser', 'switch', '', 'help.browser'),
  own('no-window', 'noWindow', 'switch', '', 'help.noWindow'),
]

export const ADVICE_FLAGS = flagsOf('advice', ADVICE).map((flag): Flag =>
  flag.to.split('.')[1] in AREA_ADVICE ? { ...flag, perArea: true, value: `[AREA=]${flag.value}` } : flag,
)

export const REPORT_FLAGS = [
  own('out', 'out', 'text', 'FILE', 'help.out'),
  own('report', 'report', 'text', 'NAME', 'help.report'),
  own('logo', 'logo', 'text', 'FILE.png', REPORT.logo),
  ...flagsOf('report', REPORT),
]

export const WORKSHEET_FLAGS = [
  ...flagsOf('sheet', WORKSHEET),
  own('rates', 'rates', 'numbers', 'X[,X]', 'help.rates'),
  own('times', 'times', 'numbers', 'X[,X]', 'help.times'),
]

export const SIMULATE_FLAGS = [
  own('seed', 'seed', 'number', 'S', OPTIONS.seed),
  own('replicates', 'replicates', 'number', 'N', 'help.replicates'),
  ...flagsOf('settings', SCENARIO_SETTINGS),
]
