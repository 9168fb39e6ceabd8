import advice from './entries/advice'
import analysisScreen from './entries/analysis-screen'
import atSea from './entries/at-sea'
import commandLine from './entries/command-line'
import doubts from './entries/doubts'
import computed from './entries/computed'
import figures from './entries/figures'
import findings from './entries/findings'
import fleet from './entries/fleet'
import input from './entries/input'
import manager from './entries/manager'
import menus from './entries/menus'
import merge from './entries/merge'
import methods from './entries/methods'
import host from './entries/host'
import open from './entries/open'
import options from './entries/options'
import questions from './entries/questions'
import readingFiles from './entries/reading-files'
import report from './entries/report'
import results from './entries/results'
import screens from './entries/screens'
import sheet from './entries/sheet'
import simulator from './entries/simulator'
import steps from './entries/steps'
import storage from './entries/storage'
import survey from './entries/survey'
import passes from './entries/passes'
import trust from './entries/trust'

/** Every word that a user sees. */
export const catalogue = {
  ...advice,
  ...analysisScreen,
  ...atSea,
  ...commandLine,
  ...doubts,
  ...computed,
  ...figures,
  ...findings,
  ...fleet,
  ...input,
  ...manager,
  ...menus,
  ...merge,
  ...methods,
  ...open,
  ...host,
  ...options,
  ...questions,
  ...readingFiles,
  ...report,
  ...results,
  ...screens,
  ...sheet,
  ...simulator,
  ...steps,
  ...storage,
  ...survey,
  ...passes,
  ...trust,
}
