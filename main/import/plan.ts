import { message, Refusal, type Message } from '#shared/messages/message'
import { describeStep, STEP_KINDS, type Step, type StepKind, type StepOf } from '#shared/table/steps'
import { sameName } from './raw-table'

/** The steps of one import. Each stage asks for those of its kind, which are given or else guessed, and says how they went. */
export class Plan {
  private readonly done: Step[] = []
  private readonly namesSeen = new Map<Step, { wanted: string[]; present: string[] }>()
  private readonly failures = new Map<Step, Message>()

  constructor(private readonly given?: readonly Step[]) {}

  get guessing(): boolean {
    return this.given === undefined
  }

  steps<Kind extends StepKind>(kind: Kind, guess: () => StepOf<Kind> | null = () => null): StepOf<Kind>[] {
    if (this.given) return this.given.filter((step): step is StepOf<Kind> => step.kind === kind)
    const step = guess()
    return step ? [step] : []
  }

  /** Whether a kind of row is left out. Sections take away the headers or headings that mark them. */
  leavesOut(what: StepOf<'leaveOut'>['what']): boolean {
    const marksSections = this.steps('sections').some(({ by }) => what === (by === 'heading' ? 'note' : by))
    return this.guessing || marksSections || this.steps('leaveOut').some((step) => step.what === what)
  }

  /** Records a step that changed something. Stacked sheets share one list, and so one header and one fill. */
  did(step: Step): void {
    const twin = this.done.find((other) => this.identity(other) === this.identity(step))
    if (!twin) this.done.push(this.guessing ? structuredClone(step) : step)
    else if (this.guessing && twin.kind === 'fillDown' && step.kind === 'fillDown')
      twin.columns = [...new Set([...twin.columns, ...step.columns])]
  }

  /** Records why a given step did not apply. It may yet apply to another sheet. */
  failed(step: Step, why: Message): void {
    if (!this.guessing) this.failures.set(step, why)
  }

  /** Records the columns that a step needs, and those that one sheet has. */
  needs(step: Step, wanted: string[], present: string[]): void {
    this.namesSeen.set(step, {
      wanted,
      present: [...new Set([...(this.namesSeen.get(step)?.present ?? []), ...present])],
    })
  }

  /** The steps that did something, in the order of their application. Refuses one that applied nowhere. */
  finish(): Step[] {
    for (const [step, { wanted, present }] of this.namesSeen) {
      const missing = wanted.find((name) => !present.some((other) => sameName(name, other)))
      if (missing !== undefined) throw stepRefusal(step, noColumn(missing, present))
    }
    for (const [step, why] of this.failures) if (!this.done.includes(step)) throw stepRefusal(step, why)
    return this.done.toSorted((a, b) => STEP_KINDS.indexOf(a.kind) - STEP_KINDS.indexOf(b.kind))
  }

  /** What two records of the same step have in common. */
  private identity(step: Step): unknown {
    if (step.kind === 'header') return step.kind
    if (step.kind === 'leaveOut') return `${step.kind} ${step.what}`
    return this.guessing ? JSON.stringify({ ...step, columns: null }) : step
  }
}

export const stepRefusal = (step: Step, why: Message): Refusal =>
  new Refusal('step.cannot', { step: describeStep(step), why })

export const noColumn = (name: string, columns: string[]): Message =>
  message('input.noColumn', { name, columns: columns.filter(Boolean) })
