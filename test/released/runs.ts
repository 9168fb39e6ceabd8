import * as xlsx from 'xlsx'
import { fileOf, json } from '../support/cli'
import { copyOfProject, LANDINGS, LOGBOOK, PASSES, PULSE, REEF } from './inputs'

function workbook() {
  const book = xlsx.utils.book_new()
  xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet([['Catch'], [3], [2], [1]]), 'Other')
  xlsx.utils.book_append_sheet(book, xlsx.read(PASSES, { type: 'string' }).Sheets.Sheet1, 'Sites')
  return xlsx.write(book, { type: 'buffer', bookType: 'xlsx' })
}

const FILES = {
  REEF: fileOf(REEF),
  PULSE: fileOf(PULSE),
  PASSES: fileOf(PASSES),
  LOGBOOK: fileOf(LOGBOOK),
  LANDINGS: fileOf(LANDINGS),
  BOOK: fileOf(workbook(), 'book.xlsx'),
  PROJECT: copyOfProject(),
  RISING: fileOf('Day,Catch,Effort\n1,10,1\n2,14,1\n3,19,1\n4,22,1\n5,30,1\n'),
  FISH: fileOf(`Pass,Length\n${'1,80\n'.repeat(9)}${'2,85\n'.repeat(3)}`),
  FRENCH: fileOf(
    Buffer.from('a;b;c\nDate;Pêché;Effort\n01/02/2024;90,5;1\n01/03/2024;60,5;1\n01/04/2024;41,5;1\n', 'latin1'),
  ),
}

/** A command line as words, with each file's name in capitals turned into its path. */
export const words = (line) => line.split(' ').map((word) => FILES[word] ?? word)

export const ON_REEF = 'REEF --catch Zonatus --effort Hours --period Day'
export const BY_YEAR = 'LOGBOOK --catch Crab --effort Hauls --period Date --per week --by :year'
export const ADVICE =
  '--target-rate 0.6 --escapement 5000 --last-quota 15000 --catch-options 9000,12000 --index-from 19 --index-to 25 ' +
  '--width 0.1 --ground-area 40 --contour 12 --catch-share 0.9 --animal-weight 0.5'

/** The runs whose JSON has a shape of the same name in fixtures/released-json.json. */
export const RUNS = {
  'fit closed': `fit ${ON_REEF} --method leslie,leslie-weighted,delury,ml,variable-q --dominant Auricilla`,
  'fit options':
    `fit ${ON_REEF} --from 2 --to 12 --exclude 3,5 --reason Gale --cumulative start --interval wald --level 0.8 ` +
    '--unit fish --effort-unit line-hour --lang fr',
  'fit bootstrap and stress': `fit ${ON_REEF} --bootstrap 50 --seed 7 --stress`,
  'fit open': 'fit PULSE --catch Catch --method open --pulses 8 --mortality 0.01 --exponents 1 --errors normal',
  'fit open, all fitted':
    'fit PULSE --catch Catch --method open --pulses 8 --mortality fit --exponents fit --errors lognormal',
  'fit tags': 'fit PULSE --catch Catch --recaptures Tags --tags 150 --cumulative mid --interval default',
  'fit passes': 'fit BOOK --sheet Sites --passes P1,P2,P3 --by Site --method carle-strub,zippin,moran,burnham,seber3',
  'fit schnute': 'fit PASSES --passes P1,P2,P3 --by Site --method schnute',
  'fit two passes': 'fit PASSES --passes P1,P2 --by Site --method seber2,robson-regier',
  'fit a row for each fish': 'fit FISH --catch :rows --period Pass --pass-count 3 --method carle-strub',
  'fit groups':
    `fit ${BY_YEAR} --catch-units Unit --unit t --species Species --trip Date,Vessel --segment Zone --soak Soak ` +
    '--soak-half 2 --soak-standard 3 --keep Zone=North,South --drop Vessel=SIM-3 --removals Landed',
  'fit mean weight': `fit ${BY_YEAR} --mean-weight Size --mean-weight-file LANDINGS --removals Landings --removals-file LANDINGS`,
  'fit file layout':
    'fit FRENCH --header-line 2 --encoding windows-1252 --separator ; --decimal , --date-order mdy --catch Pêché',
  'fit saved recipe': 'fit PASSES --recipe PROJECT --analysis Passes',
  'fit no estimate': 'fit RISING',
  advise: `advise ${ON_REEF}`,
  'advise by year': `advise ${BY_YEAR} --group 2024 ${ADVICE} --effort-columns Hauls,Hours --species-columns Crab,Toad`,
  calculate:
    'calculate --biomass 1000 --natural-mortality 0.3 --total-mortality 0.8 --annual-catch 200 --rates 30,22,15,0,9 ' +
    '--times 0,2,4,6,8 --rates-mortality 0.05 --plan-stock 500 --plan-q 0.05 --plan-noise 0.1 --plan-width 0.6',
  'calculate from a file': `calculate ${ON_REEF} --natural-mortality 0.3 --animal-weight 2`,
  simulate:
    'simulate standard --seed 4 --stock 1000 --q 0.2 --periods 6 --noise 0 --step 0.1 --drift 2 --recruits 0.1 ' +
    '--mixed 3 --vessels 5 --patches 9 --contrast 2 --leave-at 0.5',
  'simulate migration':
    'simulate two-bin-inshore --mortality 0.05 --inshore 0.3 --in-rate 0.02 --in-start 1 --in-duration 5 ' +
    '--out-rate 0.02 --out-start 10 --out-duration 8 --response 0.4',
  'simulate replicates': 'simulate standard --replicates 10 --stock 1000 --noise 0.1',
}

const outputs = new Map()

export function output(name) {
  if (!outputs.has(name)) outputs.set(name, json(words(RUNS[name])))
  return outputs.get(name)
}
