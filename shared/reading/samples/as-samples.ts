// Turns the series of a removal survey into samples: each with its visit, its size classes and its animals' sizes.
import { groupBy } from '../../maths/group-by'
import { sumOf } from '../../maths/summaries'
import { NO_SPECIES } from '../../table/lexicon'
import { fold, freeName, wordsOf } from '../../table/table'
import { factorTo } from '../../table/units'
import { message, type Message } from '../../words/message'
import { groupKey, KEY_SEPARATOR } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { holds, meaningOf } from '../recipe/roles'
import type { Built, OtherTables } from '../series/build-stocks'
import { jobOf } from '../series/job'
import { catchRate, type Period, type Series, type Stocks } from '../series/series'
import {
  conditionOf,
  lengthColumn,
  lengthsOf,
  lengthWeight,
  likelyLengthUnit,
  meanWeightOf,
  weighedEach,
  type Animals,
  type LengthWeight,
} from './bodies'
import { oddMeasurement, unmeasured } from './body-doubts'
import { draftSamples } from './draft-samples'
import { readAnimals } from './read-animals'
import { breaksOf, splitBySize, type SizeClass } from './size-classes'
import { partsCatch } from './visit-values'
import type { Draft } from './visits'
import { readVisits } from './visits-table'

/** A draft with its animals, and the law of length and weight of their species. */
interface Part extends Draft {
  species: string
  animals: Animals[]
  law: LengthWeight | null
}

const animalsOf = (parts: readonly Pick<Part, 'animals'>[]): Animals[] => parts.flatMap(({ animals }) => animals)

/** Reads each draft's animals, and completes their measurements by the law of their species, which the trait `label` names. */
function withAnimals(built: Built, drafts: readonly Draft[], label: string): { parts: Part[]; warnings: Message[] } {
  const { recipe } = built
  const { animals: written, singly, warnings } = readAnimals(built, drafts)
  const read = drafts.map((draft, at) => {
    const name = String(draft.sample.traits[label] ?? '')
    return { ...draft, animals: written[at], species: NO_SPECIES.test(wordsOf(name)) ? '' : name }
  })
  const laws = new Map<string, LengthWeight | null>()
  for (const [name, own] of groupBy(read, ({ species }) => fold(species)))
    laws.set(name, lengthWeight(animalsOf(own).filter(({ count }) => !singly || count === 1)))
  const classedByLength = recipe.classes?.column === lengthColumn(recipe)
  const parts = read.map((part): Part => {
    const law = laws.get(fold(part.species)) ?? null
    // A batch that was weighed and not measured is classed by the length that its weight gives.
    const sized = (one: Animals): Animals =>
      law && classedByLength && !(one.size >= 0) && one.weight > 0 ? { ...one, size: law.lengthAt(one.weight) } : one
    const animals = part.animals.map((one) => sized(singly ? weighedEach(one, law) : one))
    return { ...part, animals, law, findings: [...part.findings, ...unmeasured(recipe, animals)] }
  })
  return { parts, warnings }
}

/** One of a sample's size classes, as a sample of its own. `column` is the name of the label that it gains. */
function classPart(part: Part, { label, animals, catches }: SizeClass, column: string): Part {
  const { series, sample } = part
  const periods = series.periods.map((period): Period => {
    const caught = period.catch === null ? null : (catches.get(period.label) ?? 0)
    const cpue = period.cpue === null ? null : catchRate(caught, period.effort || 1)
    return { ...period, meanLength: undefined, catch: caught, cpue }
  })
  const named = { [column]: label }
  return {
    ...part,
    animals,
    series: { ...series, key: series.key + KEY_SEPARATOR + fold(label), group: { ...series.group, ...named }, periods },
    sample: { ...sample, labels: { ...sample.labels, ...named }, traits: { ...sample.traits, ...named } },
  }
}

/** The samples, parted into size classes if the recipe has any. */
function inClasses(whole: Part[], { classes }: Recipe, column: string): { parts: Part[]; warnings: Message[] } {
  if (!classes) return { parts: whole, warnings: [] }
  const splits = whole.map(({ animals, rows, species }) =>
    splitBySize(animals, rows.length > 0 ? breaksOf(classes, species) : []),
  )
  const parts = splits.flatMap((split, at) => split.classes.map((own) => classPart(whole[at], own, column)))
  const count = sumOf(splits, ({ shared }) => shared)
  return { parts, warnings: count > 0 ? [message('survey.sharedOut', { count })] : [] }
}

/** The finished series. A sample with no weight of its own borrows that of its species and class at all sites. */
function finished(built: Built, parts: readonly Part[], classes: readonly string[], unit: string | null): Series[] {
  const millimetres = factorTo('millimetres', unit ?? 'mm')
  const kindOf = ({ species, sample }: Part): string =>
    groupKey([species, ...classes.map((name) => sample.labels[name] ?? '')])
  const usualWeights = new Map(
    [...groupBy(parts, kindOf)].map(([kind, alike]) => [kind, meanWeightOf(animalsOf(alike), alike[0].law)]),
  )
  return parts.map((part): Series => {
    const { animals, law, species } = part
    const usual = usualWeights.get(kindOf(part))
    const weight = meanWeightOf(animals, law) ?? (usual ? { ...usual, borrowed: true } : null)
    const condition = unit === null ? null : conditionOf(animals, millimetres)
    const findings = [...part.findings, ...oddMeasurement(built, animals, law, millimetres)]
    const sample = { ...part.sample, species, lengths: lengthsOf(animals), weight, condition }
    return { ...part.series, findings: findings.length > 0 ? findings : undefined, sample }
  })
}

/** Whether a recipe's series have anything to gain as samples. */
const areSamples = ({ stocks, recipe }: Built): boolean =>
  stocks.arePasses ||
  recipe.job === 'survey' ||
  recipe.area.length > 0 ||
  [recipe.reach, recipe.fishWeight, recipe.classes, recipe.visitsTable].some((value) => value !== null)

export function asSamples(built: Built, others: OtherTables): Stocks {
  const { table, recipe, stocks } = built
  if (!areSamples(built)) return stocks
  const visits = recipe.visitsTable && readVisits(table, recipe, others(recipe.visitsTable.dataset))
  const { drafts, warnings } = draftSamples(built, visits)
  const names = Object.keys(drafts[0].sample.labels)
  const species =
    names.find((name) => name === recipe.species) ?? names.find((name) => holds(recipe, name, 'species')) ?? null
  const whole = withAnimals(built, drafts, species ?? recipe.species ?? '')
  const classLabel = freeName('class', names)
  const classed = inClasses(whole.parts, recipe, classLabel)
  const classes = names.filter((name) => name !== species && partsCatch(name, recipe))
  if (recipe.classes) classes.push(classLabel)
  const lengths = lengthColumn(recipe)
  const stated = ['mm', 'cm', 'in'].find((unit) => unit === meaningOf(recipe, lengths).unit)
  const lengthUnit = lengths === null ? null : (stated ?? likelyLengthUnit(animalsOf(whole.parts)))
  const groups = finished(built, classed.parts, classes, lengthUnit)
  const listsEffort =
    visits !== null && groups.some(({ periods }) => periods.some(({ effort }) => effort && effort !== 1))
  const shape = { roles: recipe.roles, species, classes, lengthColumn: lengths, lengthUnit }
  // A table of visits may have said how many passes were fished.
  const open = stocks.warnings.filter(({ key }) => key !== 'series.fewerPasses' || !visits?.givesPasses)
  return {
    ...stocks,
    groups,
    hasEffort: stocks.hasEffort || listsEffort,
    ...(jobOf(recipe, stocks) === 'survey' && { shape }),
    warnings: [...open, ...warnings, ...whole.warnings, ...classed.warnings, ...(visits?.warnings ?? [])],
  }
}

/** Lets each of several short series learn from the others. */
export function inOneSurvey(samples: Series[]): Series[] {
  if (samples.length < 2 || samples.some(({ weighed, periods }) => weighed || periods.length > 30)) return samples
  const survey = { samples }
  return samples.map((series) => ({ ...series, survey }))
}
