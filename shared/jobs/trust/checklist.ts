import * as z from 'zod'
import type { StressCase } from '../../models/simulation/stress-cases'
import type { FindingCode } from '../../reading/finding'

/** Bailey's (1983) six conditions, each with the stress cases that relax it and the findings that speak against it. */
export const CONDITIONS = {
  discrete: { cases: ['recruits-early', 'recruits-late'], findings: [] },
  closed: {
    cases: ['recruits-early', 'recruits-late', 'natural-mortality'],
    findings: ['change-point', 'missed-pulse', 'missed-exit', 'size-trend', 'no-decline'],
  },
  mixed: { cases: ['mixed-q', 'hyperstable'], findings: ['below-catch'] },
  spread: { cases: ['q-step-up', 'q-drift-up', 'mixed-q'], findings: ['grounds-shifted'] },
  catchability: {
    cases: ['q-step-down', 'q-step-up', 'q-drift-down', 'q-drift-up', 'mixed-q'],
    findings: ['curvature', 'poor-fit', 'fleet-changed', 'serial-pattern'],
  },
  reported: { cases: ['unreported-catch'], findings: ['missing-catch'] },
} satisfies Record<string, { cases: StressCase[]; findings: FindingCode[] }>

export type Condition = keyof typeof CONDITIONS
export const CONDITION_IDS = Object.keys(CONDITIONS) as Condition[]
export const ANSWERS = ['yes', 'no', 'unknown'] as const

export const checklistSchema = z.partialRecord(
  z.enum(CONDITION_IDS),
  z.object({ answer: z.enum(ANSWERS).nullable().default(null), note: z.string().default('') }),
)
export type Checklist = z.infer<typeof checklistSchema>

/** The stress cases that relax a condition to which the user answered "no" or "unknown". */
export const doubtedCases = (checklist: Checklist): Set<StressCase> =>
  new Set(
    CONDITION_IDS.flatMap((id) =>
      ['no', 'unknown'].includes(checklist[id]?.answer ?? '') ? CONDITIONS[id].cases : [],
    ),
  )
