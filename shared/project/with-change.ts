import { Refusal } from '../words/message'

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other)
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/**
 * Makes in the `saved` settings the change that a window made `from` its own copy `to` another. A window that is behind
 * thus puts back nothing. A list counts as one setting, and one that both have changed is refused.
 */
export function withChangeFrom(saved: unknown, from: unknown, to: unknown): unknown {
  if (isSame(from, to)) return saved
  if (isSame(saved, from) || isSame(saved, to)) return to
  if (!isRecord(saved) || !isRecord(from) || !isRecord(to)) throw new Refusal('project.setElsewhere')
  const names = Object.keys({ ...saved, ...to })
  return Object.fromEntries(names.map((name) => [name, withChangeFrom(saved[name], from[name], to[name])]))
}
