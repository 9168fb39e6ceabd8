// Turns the series of a removal survey into samples: each with its visit, its size classes and its animals' sizes.
import { message, type Message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { sumOf } from '../numerics/summaries'
import { groupKey, KEY_SEPARATOR } from '../recipe/group-rows'
import type { Classes } from '../recipe/recipe'
import { holds, meaningOf } from '../recipe/roles'
import type { Built, OtherTables } from '../series/build-stocks'
import { jobOf } from '../series/job'
import type { Period, Sample, Series, Stocks } from '../series/series'
import { placeOf } from '../table/cells'
import { NO_SPECIES } from '../table/lexicon'
import { fold, freeName, wordsOf } from '../table/table'
import { factorTo } from '../table/units'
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
import { readAnimals } from './read-animals'
import { breaksOf, splitBySize } from './size-classes'
import { partsCatch } from './visit-values'
import { draftSamples, type Draft } from './visits'
import { readVisits } from './visits-table'

interface Part extends Draft {
  species: string
  animals: Animals[]
}

const speciesName = (label: string): string => (NO_SPECIES.test(wordsOf(label)) ? '' : label)

/** A sample's size classes, each as a sample of its own. */
function classesOf(part: Part, classes: Classes, label: string): { parts: Part[]; shared: number } {
  const { series, sample } = part
  const split = splitBySize(part.animals, part.rows.length > 0 ? breaksOf(classes, part.species) : [])
  const parts = split.classes.map(({ label: name, animals, catches }): Part => {
    const periods = series.periods.map((period): Period => {
      const caught = period.catch === null ? null : (catches.get(period.label) ?? 0)
      return {
        ...period,
        meanLength: undefined,
        catch: caught,
        cpue: period.cpue === null || caught === null ? null : caught / (period.effort || 1),
      }
    })
    const named = { [label]: name }
    return {
      ...part,
      animals,
      series: {
        ...series,
        key: series.key + KEY_SEPARATOR + fold(name),
        group: { ...series.group, ...named },
        periods,
      },
      sample: { ...sample, labels: { ...sample.labels, ...named }, traits: { ...sample.traits, ...named } },
    }
  })
  return { parts, shared: split.shared }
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
  const { animals: written, singly, warnings: ofAnimals } = readAnimals(built, drafts)
  const read = drafts.map((draft, at): Part => ({
    ...draft,
    animals: written[at],
    species: speciesName(String(draft.sample.traits[species ?? recipe.species ?? ''] ?? '')),
  }))
  const lengths = lengthColumn(recipe)

  const lawOf = (own: readonly Part[]): LengthWeight | null =>
    lengthWeight(own.flatMap(({ animals }) => animals).filter(({ count }) => !singly || count === 1))
  const laws = new Map([...groupBy(read, (part) => fold(part.species))].map(([name, own]) => [name, lawOf(own)]))
  const whole = read.map((part): Part => {
    const law = laws.get(fold(part.species)) ?? null
    // A batch that was weighed and not measured is classed by the length that its weight gives.
    const sized = (one: Animals): Animals =>
      law && recipe.classes?.column === lengths && !(one.size >= 0) && one.weight > 0
        ? { ...one, size: law.lengthAt(one.weight) }
        : one
    const animals = part.animals.map((one) => sized(singly ? weighedEach(one, law) : one))
    return {
      ...part,
      animals,
      series: { ...part.series, findings: [...(part.series.findings ?? []), ...unmeasured(recipe, animals)] },
    }
  })
  const classLabel = freeName('class', names)
  const split = whole.map((part) =>
    recipe.classes ? classesOf(part, recipe.classes, classLabel) : { parts: [part], shared: 0 },
  )
  const parts = split.flatMap((one) => one.parts)
  const classes = [
    ...names.filter((name) => name !== species && partsCatch(name, recipe)),
    ...(recipe.classes ? [classLabel] : []),
  ]
  const lengthUnit =
    lengths === null
      ? null
      : ((['mm', 'cm', 'in'] as const).find((unit) => unit === meaningOf(recipe, lengths).unit) ??
        likelyLengthUnit(whole.flatMap(({ animals }) => animals)))
  const kindOf = (part: Part): string =>
    groupKey([part.species, ...classes.map((name) => part.sample.labels[name] ?? '')])
  const weightOf = (some: readonly Part[]): Sample['weight'] =>
    meanWeightOf(
      some.flatMap(({ animals }) => animals),
      laws.get(fold(some[0].species)) ?? null,
    )
  const usualWeights = new Map([...groupBy(parts, kindOf)].map(([kind, alike]) => [kind, weightOf(alike)]))
  const groups = parts.map((part): Series => {
    const { series, animals } = part
    const usual = usualWeights.get(kindOf(part))
    const findings = [
      ...(series.findings ?? []),
      ...oddMeasurement(
        built,
        animals,
        laws.get(fold(part.species)) ?? null,
        factorTo('millimetres', lengthUnit ?? 'mm'),
      ),
    ]
    return {
      ...series,
      findings: findings.length > 0 ? findings : undefined,
      sample: {
        ...part.sample,
        species: part.species,
        lengths: lengthsOf(animals),
        weight: weightOf([part]) ?? (usual ? { ...usual, borrowed: true } : null),
        condition: lengthUnit && conditionOf(animals, factorTo('millimetres', lengthUnit)),
      },
    }
  })
  const shared = sumOf(split, (one) => one.shared)
  // The visits have said how many passes were fished.
  const answered = ({ key }: Message): boolean => key === 'series.fewerPasses' && Boolean(visits?.givesPasses)
  return {
    ...stocks,
    groups,
    hasEffort:
      stocks.hasEffort ||
      (visits !== null && groups.some(({ periods }) => periods.some(({ effort }) => effort && effort !== 1))),
    ...(jobOf(recipe, stocks) === 'survey' && {
      shape: { roles: recipe.roles, species, classes, lengthColumn: lengths, lengthUnit },
    }),
    warnings: [
      ...stocks.warnings.filter((warning) => !answered(warning)),
      ...warnings,
      ...ofAnimals,
      ...(shared > 0 ? [message('survey.sharedOut', { count: shared })] : []),
      ...(visits?.unfished.length
        ? [
            message('survey.unfished', {
              count: visits.unfished.length,
              place: placeOf(visits.table, visits.unfished[0].rows[0]),
            }),
          ]
        : []),

      ...(visits ? [message('survey.visitsMatched', { columns: visits.keys, count: visits.empty.length })] : []),
    ],
  }
}

/** Lets each of several short series learn from the others. */
export function inOneSurvey(samples: Series[]): Series[] {
  if (samples.length < 2 || samples.some(({ weighed, periods }) => weighed || periods.length > 30)) return samples
  const survey = { samples }
  return samples.map((series) => ({ ...series, survey }))
}
