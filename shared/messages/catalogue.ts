import advice from './entries/advice'
import commandLine from './entries/command-line'
import figures from './entries/figures'
import findings from './entries/findings'
import input from './entries/input'
import menus from './entries/menus'
import methods from './entries/methods'
import options from './entries/options'
import report from './entries/report'
import results from './entries/results'
import simulator from './entries/simulator'
import storage from './entries/storage'
import trust from './entries/trust'

/** Every word that a user sees. */
export const catalogue = {
  ...advice,
  ...commandLine,
  ...figures,
  ...findings,
  ...input,
  ...menus,
  ...methods,
  ...options,
  ...report,
  ...results,
  ...simulator,
  ...storage,
  ...trust,
}
