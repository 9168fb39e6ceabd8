import { parentPort } from 'node:worker_threads'
import { Refusal, type Message } from '#shared/messages/message'
import type { Progress } from '#shared/numerics/progress'
import { TASKS, type TaskName } from './tasks'

export type WorkerNews = { done: number } | { value: unknown } | { refusal: Message } | { bug: string }

const tell = (news: WorkerNews): void => parentPort?.postMessage(news)

parentPort?.on('message', async ({ task, input }: { task: TaskName; input: never }) => {
  let told = 0
  const progress: Progress = (done) => {
    if (done - told >= 0.01) tell({ done: (told = done) })
  }
  try {
    tell({ value: await TASKS[task](input, progress) })
  } catch (error) {
    tell(error instanceof Refusal ? { refusal: error.reason } : { bug: String((error as Error).stack) })
  }
})
