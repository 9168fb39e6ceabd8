import { groupBy } from '../../maths/group-by'
import { indices, largest, smallest, spaced, sum, sumOf } from '../../maths/summaries'
import { fold } from '../../table/table'
import type { Classes } from '../recipe/recipe'
import type { Sample } from '../series/series'
import type { Animals } from './bodies'

/** The label of the class for a sample in which no animal was measured. */
const UNSIZED = '?'

/** The breaks that hold for a species, in order. */
export function breaksOf({ breaks, bySpecies }: Classes, species: string): number[] {
  const own = bySpecies.find((one) => fold(one.species) === fold(species))?.breaks ?? breaks
  return [...new Set(own)].sort((a, b) => a - b)
}

const classLabels = (breaks: readonly number[]): string[] =>
  breaks.length === 0
    ? ['']
    : [`< ${breaks[0]}`, ...breaks.slice(1).map((to, at) => `${breaks[at]} – <${to}`), `≥ ${breaks[breaks.length - 1]}`]

export interface SizeClass {
  label: string
  animals: Animals[]
  /** The catch of each pass, by its label. */
  catches: Map<string, number>
}

/**
 * Parts a sample's animals by size. Those with no size are shared out as the sample's measured animals are, a whole
 * animal at a time; with none measured they make a class of their own.
 */
export function splitBySize(
  animals: readonly Animals[],
  breaks: readonly number[],
): { classes: SizeClass[]; shared: number } {
  const classOf = (label: string): SizeClass => ({ label, animals: [], catches: new Map() })
  const add = ({ catches }: SizeClass, pass: string, count: number): unknown =>
    catches.set(pass, (catches.get(pass) ?? 0) + count)
  const classes = classLabels(breaks).map(classOf)
  const unsized: Animals[] = []
  for (const one of animals) {
    if (!(one.size >= 0) && breaks.length > 0) unsized.push(one)
    else {
      const own = classes[breaks.filter((limit) => one.size >= limit).length]
      own.animals.push(one)
      add(own, one.pass, one.count)
    }
  }
  const measured = classes.map((own) => sumOf(own.animals, ({ count }) => count))
  const shared = sumOf(unsized, ({ count }) => count)
  if (shared === 0) return { classes, shared }
  if (sum(measured) === 0) {
    const rest = { ...classOf(UNSIZED), animals: unsized }
    for (const { pass, count } of unsized) add(rest, pass, count)
    return { classes: [rest], shared: 0 }
  }
  // What rounding owes each class is carried from pass to pass.
  const owed = classes.map(() => 0)
  for (const [pass, alike] of groupBy(unsized, (one) => one.pass)) {
    const count = sumOf(alike, (one) => one.count)
    const given = measured.map((share, at) => Math.max(0, Math.floor((owed[at] += (count * share) / sum(measured)))))
    for (let spare = count - sum(given); Math.abs(spare) >= 1; spare -= Math.sign(spare)) {
      const claims = owed.map((due, at) => (spare > 0 ? due - given[at] : given[at] > 0 ? given[at] - due : -Infinity))
      given[claims.indexOf(largest(claims))] += Math.sign(spare)
    }
    given.forEach((taken, at) => {
      add(classes[at], pass, taken)
      owed[at] -= taken
    })
  }
  return { classes, shared }
}

const SUGGESTING = { fewest: 30, fewestValues: 12, bandwidth: 0.05, depth: 0.5, leastShare: 0.04, most: 2 }

/** Breaks at the deep valleys of the smoothed logarithms of length, where year classes part. */
export function suggestBreaks(lengths: Sample['lengths']): number[] {
  const { fewest, fewestValues, bandwidth, depth, leastShare, most } = SUGGESTING
  const total = sumOf(lengths, ([, count]) => count)
  if (total < fewest || lengths.length < fewestValues) return []
  const logs = lengths.map(([length]) => Math.log(length))
  const grid = spaced(smallest(logs), largest(logs), 200)
  const heights = grid.map((x) =>
    sumOf(lengths, ([, count], at) => count * Math.exp(-0.5 * ((logs[at] - x) / bandwidth) ** 2)),
  )
  const countIn = (from: number, to: number): number =>
    sumOf(lengths, ([, count], at) => (logs[at] >= from && logs[at] < to ? count : 0))
  const valleys = indices(grid.length).filter((at) => heights[at] < heights[at - 1] && heights[at] <= heights[at + 1])
  const edges = [0, grid.length]
  for (const at of valleys.sort((a, b) => heights[a] - heights[b])) {
    const [from, to] = [largest(edges.filter((edge) => edge < at)), smallest(edges.filter((edge) => edge > at))]
    const peak = Math.min(largest(heights.slice(from, at)), largest(heights.slice(at, to)))
    const lesser = Math.min(countIn(grid[from], grid[at]), countIn(grid[at], grid[to] ?? Infinity))
    if (heights[at] < depth * peak && lesser >= Math.max(10, leastShare * total) && edges.length < most + 2)
      edges.push(at)
  }
  const breaks = edges.slice(2).map((at) => Number(Math.exp(grid[at]).toPrecision(2)))
  return [...new Set(breaks)].sort((a, b) => a - b)
}
