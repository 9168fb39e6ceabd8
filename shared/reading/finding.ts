import { message, type Message, type Parameters } from '../words/message'
import type { Recipe } from './recipe/recipe'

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
  | 'mixed-samples'
  | 'unused-column'
  | 'repeated-effort'
  | 'suspect-value'
  | 'unmeasured'
  | 'few-animals'
  | 'falling-probability'
  | 'visit-mismatch'
  | 'missed-pulse'
  | 'missed-exit'
  | 'guessed-exit'
  | 'guessed-pulse'
  | 'rests-on-mortality'
  | 'fleet-changed'
  | 'fleets-added'
  | 'rival-models'
  | 'prior-conflict'
  | 'rests-on-prior'
  | 'undetermined'
  | 'open-question'

/** A change to the analysis or its table that one click makes. */
export type Remedy =
  | { kind: 'window'; from: string; to: string }
  /** `pulses` and `exit` are added to any that the analysis has, and to its `guessedPulses`. */
  | { kind: 'method'; method: string; pulses?: string[]; exit?: string; laterPasses?: boolean }
  | { kind: 'confirm-pulses' }
  | { kind: 'robust' }
  | { kind: 'exclude'; period: string }
  /** `usual` marks the one that the app's own reading applies unasked. */
  | { kind: 'recipe'; change: Partial<Recipe>; label: Message; usual?: boolean }
  | { kind: 'row'; row: number; column?: string }
  /** Changes the table: every cell of the column that holds `from`. */
  | { kind: 'replace'; column: string; from: string; to: string }
  /** Changes the table: deletes rows that repeat others. */
  | { kind: 'dropRows'; rows: number[] }

export const BLANK_IS_ZERO: Remedy = {
  kind: 'recipe',
  change: { blankCatch: 'zero' },
  label: message('remedy.blankZero'),
  usual: false,
}

export const BLANK_IS_IDLE: Remedy = {
  kind: 'recipe',
  change: { blankCatch: 'idle' },
  label: message('remedy.blankIdle'),
  usual: false,
}

/** Questions share the rest of their words. */
const QUESTIONS = [
  'which-catch',
  'count-or-weight',
  'counted-rows',
  'no-time',
  'many-rows',
  'what-label',
  'which-label',
  'what-sheets',
  'life-stages',
  'growth',
  'running-total',
  'put-back',
  'effort-factor',
  'more-passes',
  'size-or-name',
] as const
type QuestionWording = (typeof QUESTIONS)[number]
const isQuestionWording = (wording: unknown): wording is QuestionWording => QUESTIONS.some((one) => one === wording)

export interface Finding {
  code: FindingCode
  /** The key of its words, where one code has several causes. */
  wording?:
    | 'later-catch'
    | 'unreported'
    | 'undated'
    | 'unlabelled'
    | 'blank-pass'
    | 'blank-count'
    | 'empty-visit'
    | 'unit-jump'
    | 'sum-column'
    | 'other-effort'
    | 'shared-effort'
    | 'mixed-visits'
    | 'mixed-seasons'
    | 'mixed-unnamed'
    | 'not-a-pass'
    | 'unused-effort'
    | 'split-effort'
    | 'effort-units'
    | 'repeated-rows'
    | 'unread-sheets'
    | `passes-${'no-decline' | 'no-upper-limit' | 'wide-interval' | 'few-periods' | 'low-depletion'}`
    | 'untested-passes'
    | 'all-first'
    | 'unlike-others'
    | 'one-pass'
    | 'visit-unlisted'
    | 'unbounded'
    | 'open-ended'
    | 'allowed-runs'
    | 'mortality-unbounded'
    | 'prior-below-catch'
    | 'fleet-unlinked'
    | 'no-depletion'
    | QuestionWording
  /** The best grade that a fit with this finding can have. */
  grade: Grade
  params?: Parameters
  remedies?: Remedy[]
  /** It does not apply once this period is excluded. */
  period?: string
  /** It does not apply to a model with a pulse of recruits for each season. */
  unlessPulses?: boolean
}

/** The columns that a finding is about. */
export const columnsAbout = ({ params }: Finding): string[] =>
  [params?.column, params?.columns].flat().filter((name) => typeof name === 'string')

/** Whether a finding says that a cell, a row or the reading of the table may be wrong, and lowers the grade for it. */
export const doubtsRows = ({ code, grade }: Finding): boolean =>
  (code === 'suspect-value' || code === 'missing-catch' || code === 'open-question') && grade !== 'acceptable'

export interface Verdict {
  grade: Grade
  /** Worst first. */
  findings: Finding[]
}

/** What was seen, what it may do to the estimate, and what to try. */
export function findingWords({ code, wording, params }: Finding): [seen: Message, effect: Message, advice: Message] {
  const rest = isQuestionWording(wording) ? code : (wording ?? code)
  return [
    message(`finding.${wording ?? code}`, params),
    message(`finding.${rest}.effect`, params),
    message(`finding.${rest}.try`, params),
  ]
}
