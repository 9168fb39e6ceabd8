import { describeStep, STEP_KINDS, type Step, type StepKind, type StepOf } from '../../table/steps'
import { message, Refusal, type Message } from '../../words/message'
import type { ImportOptions } from './import-types'
import { isListed } from './raw-table'

/** The steps of one import. Each stage asks for those of its kind, which are given or else guessed, and says how they went. */
export class Plan {
  /** Whether the steps are to be guessed, since none were given. */
  readonly guessing: boolean
  private readonly done = new Map<Step | string, Step>()
  private readonly failures = new Map<Step, Message>()

  constructor(readonly options: ImportOptions) {
    this.guessing = options.steps === undefined
  }

  steps<Kind extends StepKind>(kind: Kind, guess?: () => StepOf<Kind> | null): StepOf<Kind>[] {
    return (this.options.steps ?? [guess?.()]).filter((step): step is StepOf<Kind> => step?.kind === kind)
  }

  /** Whether a kind of row is left out. Sections take away the headers or headings that mark them. */
  leavesOut(what: StepOf<'leaveOut'>['what']): boolean {
    const marksSections = this.steps('sections').some(({ by }) => what === (by === 'heading' ? 'note' : by))
    return this.guessing || marksSections || this.steps('leaveOut').some((step) => step.what === what)
  }

  /** Records a step that changed something. What is done to several stacked sheets or filled columns is one step. */
  did(step: Step): void {
    const subject = step.kind === 'header' ? step.kind : JSON.stringify({ ...step, columns: null })
    const key = this.options.steps?.includes(step) ? step : subject
    const earlier = this.done.get(key)
    if (!earlier) this.done.set(key, step)
    else if (this.guessing && earlier.kind === 'fillDown' && step.kind === 'fillDown')
      earlier.columns = [...new Set([...earlier.columns, ...step.columns])]
  }

  /** Records why a given step did not apply. It may yet apply to another sheet. */
  failed(step: Step, why: Message): void {
    if (!this.guessing) this.failures.set(step, why)
  }

  /** The steps that did something, in the order of their application. Refuses one that applied nowhere. */
  finish(): Step[] {
    for (const [step, why] of this.failures) if (!this.done.has(step)) throw stepRefusal(step, why)
    return [...this.done.values()].sort((a, b) => STEP_KINDS.indexOf(a.kind) - STEP_KINDS.indexOf(b.kind))
  }
}

export const stepRefusal = (step: Step, why: Message): Refusal =>
  new Refusal('step.cannot', { step: describeStep(step), why })

/** Why a step that needs some columns cannot be applied, or null if they are all present. */
export function missingColumn(wanted: string[], present: string[]): Message | null {
  const name = wanted.find((one) => !isListed(one, present))
  return name === undefined ? null : message('input.noColumn', { name, columns: [...new Set(present)] })
}

export function requireColumns(step: Step, wanted: string[], present: string[]): void {
  const why = missingColumn(wanted, present)
  if (why) throw stepRefusal(step, why)
}
