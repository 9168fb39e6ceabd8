import { mean, standardDeviation } from '../../../maths/summaries'
import type { Sample, Stocks } from '../../../reading/series/series'
import { findColumn, fold } from '../../../table/table'
import type { Counted } from '../passes/other-samples'

export interface Terms {
  pBy: readonly string[]
  laterPasses: boolean
}

/** A sample's row of the design, as the places and values of its entries that are not zero. */
export type Row = [coefficient: number, value: number][]

export interface Design {
  /** The number of coefficients. The last is for the later passes, where they have one. */
  size: number
  laterPasses: boolean
  /** A sample's row, or the name of a term that it has no value for. */
  rowOf: (sample?: Sample) => Row | string
}

/** A text column with more values than this names the samples, and cannot be a class. */
export const MOST_LEVELS = 150

/** A sample's value in the named column. If no column has exactly that name, `findColumn` looks for a match. */
export function traitOf(sample: Sample | undefined, name: string): string | number | undefined {
  const traits = sample?.traits ?? {}
  if (Object.hasOwn(traits, name)) return traits[name]
  const heads = Object.keys(traits).map((key) => ({ name: key, type: 'text' as const, unit: '' }))
  return traits[findColumn(heads, name)?.name ?? '']
}

/** An intercept, a coefficient for each class but the first, and a slope for each number, which is centred and scaled. */
export function designOf(samples: readonly Counted[], { pBy, laterPasses }: Terms): Design {
  let size = 1
  const terms = [...new Set(pBy)].map((name) => {
    const values = samples.flatMap(({ sample }) => traitOf(sample, name) ?? [])
    const first = size
    if (values.every((value) => typeof value === 'number')) {
      const [centre, spread] = [mean(values), standardDeviation(values)]
      if (spread > 0) size++
      return {
        name,
        entry: (value: unknown): Row | null => (spread > 0 ? [[first, (Number(value) - centre) / spread]] : []),
      }
    }
    const levels = [...new Set(values.map((value) => fold(String(value))))].slice(0, MOST_LEVELS)
    size += levels.length - 1
    return {
      name,
      entry(value: unknown): Row | null {
        const level = levels.indexOf(fold(String(value)))
        return level < 0 ? null : level === 0 ? [] : [[first + level - 1, 1]]
      },
    }
  })
  return {
    size: size + Number(laterPasses),
    laterPasses,
    rowOf(sample) {
      const row: Row = [[0, 1]]
      for (const { name, entry } of terms) {
        const value = traitOf(sample, name)
        const own = value === undefined ? null : entry(value)
        if (!own) return name
        row.push(...own)
      }
      return row
    },
  }
}

/** The columns that capture probability could differ by. */
export const traitNames = ({ groups }: Stocks): string[] => [
  ...new Set(groups.flatMap(({ sample }) => Object.keys(sample?.traits ?? {}))),
]

export const sameTerms = (a: Terms, b: Terms): boolean =>
  a.laterPasses === b.laterPasses && String(a.pBy.toSorted()) === String(b.pBy.toSorted())
