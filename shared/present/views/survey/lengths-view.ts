import { meanLength } from '../../../jobs/survey/measures'
import { groupBy } from '../../../maths/group-by'
import { largest, smallest, sumOf } from '../../../maths/summaries'
import type { Classes } from '../../../reading/recipe/recipe'
import { breaksOf, suggestBreaks } from '../../../reading/samples/size-classes'
import type { Sample, Stocks } from '../../../reading/series/series'
import { fold } from '../../../table/table'
import { figure, numeric, table, withoutEmptyColumns, type Block, type FigureBlock } from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import type { Chart, Ink, Layer } from '../../charts/chart'
import { labelHeading } from './cells'

/** One species' lengths, with its class breaks and those that the lengths suggest. */
export interface SpeciesLengths {
  species: string
  count: number
  breaks: number[]
  suggested: number[]
  /** What a dragged break is rounded to. */
  step: number
  figure: FigureBlock
}

const MOST_BINS = 60
const CLASS_INKS: Ink[] = ['accent', 'second', 'third', 'fourth']

/** The least round bin width that gives few enough bins and is no finer than the step in which lengths were recorded. */
function binWidth(lengths: Sample['lengths']): number {
  const sorted = lengths.map(([length]) => length).sort((a, b) => a - b)
  const gap = sorted.length > 3 ? smallest(sorted.slice(1).map((length, at) => length - sorted[at])) : 0
  const least = Math.max(gap * 0.999, (largest(sorted) - sorted[0]) / MOST_BINS, largest(sorted) / 200)
  const power = 10 ** Math.floor(Math.log10(least))
  return (
    power *
    ([1, 2, 2.5, 5, 10].find(
      (factor) => power * factor >= least && (factor !== 2.5 || Math.abs(power * factor - gap) < 1e-6),
    ) ?? 10)
  )
}

function histogram(
  { t }: Words,
  lengths: Sample['lengths'],
  breaks: readonly number[],
  width: number,
  unit: string,
): Chart {
  const classOf = (length: number): number => breaks.filter((limit) => length >= limit).length
  // A bin that a break runs through is drawn in two parts.
  const bins = [...groupBy(lengths, ([length]) => Math.floor(length / width + 1e-9))].flatMap(([at, alike]) => {
    const edges = [
      at * width,
      ...breaks.filter((limit) => limit > at * width && limit < (at + 1) * width),
      (at + 1) * width,
    ]
    return edges.slice(1).map((to, part) => ({ from: edges[part], to, count: sumOf(alike, ([, count]) => count) }))
  })
  const ends = [...bins.flatMap(({ from, to }) => [from, to]), ...breaks]
  return {
    x: { label: t('survey.length', { unit }), min: Math.max(0, smallest(ends) - width), max: largest(ends) + width },
    y: { label: t('survey.measured'), min: 0, max: Math.max(5, 1.12 * largest(bins.map(({ count }) => count))) },
    aspect: 0.33,
    layers: [
      ...[...groupBy(bins, ({ from }) => classOf(from + 1e-9))].map(([at, own]): Layer => ({
        kind: 'bins',
        ink: CLASS_INKS[at % CLASS_INKS.length],
        bins: own,
      })),
      {
        kind: 'flags',
        flags: breaks.map((x, at) => ({
          x,
          label: `${t.number(x, 'exact')}\u00a0${unit}`,
          strong: true,
          id: String(at),
        })),
      },
    ],
  }
}

/** Each species that was measured, the commonest first. */
export function speciesLengths(words: Words, { groups, shape }: Stocks, classes: Classes | null): SpeciesLengths[] {
  const unit = shape?.lengthUnit ?? 'mm'
  const samples = groups.flatMap(({ sample }) => (sample && sample.lengths.length > 0 ? [sample] : []))
  return [...groupBy(samples, ({ species }) => fold(species)).values()]
    .map((own): SpeciesLengths => {
      const [{ species }] = own
      const lengths = [
        ...groupBy(
          own.flatMap((sample) => sample.lengths),
          ([length]) => length,
        ),
      ].map(([length, alike]): [number, number] => [length, sumOf(alike, ([, count]) => count)])
      const breaks = classes && classes.column === shape?.lengthColumn ? breaksOf(classes, species) : []
      const [width, count] = [binWidth(lengths), sumOf(lengths, ([, alike]) => alike)]
      const caption = words.t(species ? 'figure.lengthsOf' : 'figure.lengths', { species, count })
      return {
        species,
        count,
        breaks,
        suggested: suggestBreaks(lengths),
        step: unit === 'mm' ? 1 : 0.1,
        figure: figure(caption, histogram(words, lengths, breaks, width, unit), { picks: 'break' }),
      }
    })
    .sort((a, b) => b.count - a.count)
}

/** Mean length, weight and condition of each sample that was measured. */
export function sizeTable(words: Words, { groups, shape }: Stocks): Block[] {
  const { t } = words
  const samples = groups.flatMap(({ sample }) =>
    sample && (sample.lengths.length > 0 || sample.weight?.borrowed === false) ? [sample] : [],
  )
  const names = [...new Set(samples.flatMap(({ labels }) => Object.keys(labels)))]
  const rows = [...groupBy(samples, ({ visit }) => visit).values()].flat().map((sample) => {
    const weight = sample.weight?.borrowed ? null : sample.weight
    return [
      ...names.map((name) => sample.labels[name] ?? ''),
      numeric(sumOf(sample.lengths, ([, count]) => count) || null, 'exact'),
      numeric(meanLength(sample)),
      numeric(weight?.mean),
      numeric(weight?.fromLength || null, 'exact'),
      numeric(sample.condition, 'fixed'),
    ]
  })
  const columns = [
    ...names.map((name) => labelHeading(words, name)),
    t('survey.measured'),
    t('survey.meanLength', { unit: shape?.lengthUnit ?? 'mm' }),
    t('survey.meanWeight'),
    t('survey.fromLength'),
    t('survey.condition'),
  ]
  return rows.length > 0 ? [withoutEmptyColumns(table(t('table.sizes'), columns, rows))] : []
}
