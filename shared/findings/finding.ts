import { message, type Message, type Parameters } from '../messages/message'
import type { Recipe } from '../recipe/recipe'

export const GRADES = ['acceptable', 'marginal', 'unacceptable'] as const
export type Grade = (typeof GRADES)[number]

export type FindingCode =
  | 'no-estimate'
  | 'no-decline'
  | 'no-upper-limit'
  | 'below-catch'
  | 'scatter'
  | 'poor-fit'
  | 'wide-interval'
  | 'few-periods'
  | 'low-depletion'
  | 'curvature'
  | 'change-point'
  | 'influential-period'
  | 'serial-pattern'
  | 'grounds-shifted'
  | 'size-trend'
  | 'not-converged'
  | 'missing-catch'
  | 'unequal-effort'
  | 'split-season'
  | 'pulse-outside'

/** A change to the analysis that one click makes. */
export type Remedy =
  | { kind: 'window'; from: string; to: string }
  | { kind: 'method'; method: string }
  | { kind: 'exclude'; period: string }
  | { kind: 'recipe'; change: Partial<Recipe>; label: Message }

export interface Finding {
  code: FindingCode
  /** The key of its words, where one code has several causes. */
  wording?: 'later-catch'
  /** The best grade that a fit with this finding can have. */
  grade: Grade
  params?: Parameters
  remedies?: Remedy[]
}

export interface Verdict {
  grade: Grade
  /** Worst first. */
  findings: Finding[]
}

/** What was seen, what it may do to the estimate, and what to try. */
export const findingWords = ({ code, wording, params }: Finding): [seen: Message, effect: Message, advice: Message] => [
  message(`finding.${wording ?? code}`, params),
  message(`finding.${wording ?? code}.effect`, params),
  message(`finding.${wording ?? code}.try`, params),
]
