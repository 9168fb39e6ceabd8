import { Worker } from 'node:worker_threads'
import { Refusal } from '#shared/messages/message'
import type { TaskInput, TaskName, TaskOutput } from './tasks'
import type { WorkerNews } from './worker'

/** A cancelled task gets this long to finish, since ending a thread costs more than most tasks do. */
const GRACE = 250
const MOST_IDLE = 3

/** Runs tasks in threads that are kept warm between them. */
export class Workers {
  private readonly idle: Worker[] = []
  private readonly jobs = new Map<string, { done: number; cancel: () => void }>()

  constructor(private readonly script: string) {}

  run<Name extends TaskName>(task: Name, input: TaskInput<Name>, job = ''): Promise<TaskOutput<Name>> {
    const worker = this.idle.pop() ?? new Worker(this.script)
    worker.ref()
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined
      const finish = (reusable: boolean): void => {
        clearTimeout(timer)
        this.jobs.delete(job)
        worker.off('message', hear).off('error', fail).unref()
        if (reusable && this.idle.length < MOST_IDLE) this.idle.push(worker)
        else void worker.terminate()
      }
      const fail = (error: Error): void => (finish(false), reject(error))
      const state = {
        done: 0,
        cancel: () => void (timer ??= setTimeout(() => fail(new Refusal('job.cancelled')), GRACE)),
      }
      const hear = (news: WorkerNews): void => {
        if ('done' in news) return void (state.done = news.done)
        finish(true)
        if ('value' in news) resolve(news.value as TaskOutput<Name>)
        else reject('refusal' in news ? new Refusal(news.refusal.key, news.refusal.params) : new Error(news.bug))
      }
      this.jobs.set(job, state)
      worker.on('message', hear).on('error', fail).postMessage({ task, input })
    })
  }

  progress(job: string): number | null {
    return this.jobs.get(job)?.done ?? null
  }

  cancel(job: string): void {
    this.jobs.get(job)?.cancel()
  }

  close(): void {
    for (const job of this.jobs.values()) job.cancel()
    for (const worker of this.idle.splice(0)) void worker.terminate()
  }
}
