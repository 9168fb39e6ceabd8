import { Worker } from 'node:worker_threads'
import type { Stocks } from '#shared/reading/series/series'
import { Refusal } from '#shared/words/message'
import type { OutcomeInput, OutcomeOutput, OutcomeTask } from './outcome-tasks'
import type { TaskInput, TaskName, TaskOutput } from './tasks'
import type { WorkerNews } from './worker'

/** A cancelled task gets this long to finish, since ending a thread costs more than most tasks do. */
const GRACE = 250
/** The next task in turn waits this long for a cancelled one, whose worker holds the fits, before it takes another worker. */
const PATIENCE = 30
const MOST_IDLE = 3

interface Job {
  done: number
  cancel: () => void
}

/** Runs tasks in threads that are kept warm between them. */
export class Workers {
  private readonly idle: Worker[] = []
  private readonly jobs = new Map<string, Job>()
  private readonly holdings = new WeakMap<Worker, Stocks>()
  private turn: Promise<void> = Promise.resolve()
  private closed = false

  constructor(private readonly script: string) {}

  /** Starts a thread, so that the first fit need not wait for one. */
  warmUp(): void {
    if (this.closed || this.idle.length + this.jobs.size > 0) return
    const worker = new Worker(this.script)
    worker.once('error', () => this.idle.includes(worker) && this.idle.splice(this.idle.indexOf(worker), 1)).unref()
    this.idle.push(worker)
  }

  run<Name extends TaskName>(task: Name, input: TaskInput<Name>, job = ''): Promise<TaskOutput<Name>> {
    return this.runOn(
      this.takeWorker((worker) => !this.holdings.has(worker)),
      { task, input },
      job,
    )
  }

  /**
   * Asks something of an analysis' outcome. Questions take turns, so that each finds the worker that holds the stocks and
   * the fits of those before it. A `long` one keeps no other waiting.
   */
  ask<Name extends OutcomeTask>(
    task: Name,
    stocks: Stocks,
    input: OutcomeInput<Name>,
    { job = '', long = false }: { job?: string; long?: boolean } = {},
  ): Promise<OutcomeOutput<Name>> {
    const before = this.turn
    let release = (): void => undefined
    this.turn = new Promise<void>((resolve) => (release = resolve))
    let cancelled = false
    this.jobs.set(job, { done: 0, cancel: () => void (cancelled = true) })
    const answer = before.then((): Promise<OutcomeOutput<Name>> => {
      this.jobs.delete(job)
      if (cancelled || this.closed) throw new Refusal('job.cancelled')
      const worker = this.takeWorker((one) => this.holdings.has(one))
      const order = { task, input, stocks: this.holdings.get(worker) === stocks ? null : stocks }
      this.holdings.set(worker, stocks)
      if (long) release()
      return this.runOn(worker, order, job, () => setTimeout(release, PATIENCE))
    })
    answer.then(release, release)
    return answer
  }

  /** The idle worker that was last used among those `preferred`, or else any, or else a new one. */
  private takeWorker(preferred: (worker: Worker) => boolean): Worker {
    return this.idle.splice(this.idle.findLastIndex(preferred), 1)[0] ?? new Worker(this.script)
  }

  private runOn<Value>(worker: Worker, order: object, job: string, onCancel?: () => void): Promise<Value> {
    worker.ref()
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined
      const finish = (reusable: boolean): void => {
        clearTimeout(timer)
        this.jobs.delete(job)
        worker.off('message', hear).off('error', fail).unref()
        if (reusable && !this.closed && this.idle.length < MOST_IDLE) this.idle.push(worker)
        else void worker.terminate()
      }
      const fail = (error: Error): void => (finish(false), reject(error))
      const state: Job = {
        done: 0,
        cancel() {
          timer ??= setTimeout(() => fail(new Refusal('job.cancelled')), GRACE)
          onCancel?.()
        },
      }
      const hear = (news: WorkerNews): void => {
        if ('done' in news) return void (state.done = news.done)
        finish(true)
        if ('value' in news) resolve(news.value as Value)
        else reject('refusal' in news ? new Refusal(news.refusal.key, news.refusal.params) : new Error(news.bug))
      }
      this.jobs.set(job, state)
      worker.on('message', hear).on('error', fail).postMessage(order)
    })
  }

  progress(job: string): number | null {
    return this.jobs.get(job)?.done ?? null
  }

  cancel(job: string): void {
    this.jobs.get(job)?.cancel()
  }

  close(): void {
    this.closed = true
    for (const job of this.jobs.values()) job.cancel()
    for (const worker of this.idle.splice(0)) void worker.terminate()
  }
}
