import { parentPort } from 'node:worker_threads'
import { stocksForJob } from '#shared/jobs/advice/area-settings'
import { Outcome } from '#shared/jobs/outcome'
import type { Progress } from '#shared/maths/progress'
import type { Analysis } from '#shared/project/items'
import type { Stocks } from '#shared/reading/series/series'
import { Refusal, type Message } from '#shared/words/message'
import { OUTCOME_TASKS, type OutcomeTask } from './outcome-tasks'
import { TASKS, type TaskName } from './tasks'

/** `stocks` come only when this worker does not hold them already. */
export type WorkerOrder =
  { task: TaskName; input: never } | { task: OutcomeTask; input: { analysis: Analysis }; stocks: Stocks | null }

export type WorkerNews = { done: number } | { value: unknown } | { refusal: Message } | { bug: string }

const tell = (news: WorkerNews): void => parentPort?.postMessage(news)

let told = 0
const progress: Progress = (done) => {
  if (done - told >= 0.01) tell({ done: (told = done) })
}

let held: { stocks: Stocks; settings: string; outcome: Outcome } | undefined

/** The outcome of the last request, if it is of the same stocks and settings. A new one keeps the fits that still hold. */
function outcomeOf(sent: Stocks | null, { recipe, options, advice, stress }: Analysis): Outcome {
  const stocks = sent ?? held?.stocks
  if (!stocks) throw new Error('This worker was sent no stocks')
  const settings = JSON.stringify([recipe.job, options, advice, stress])
  if (held?.stocks !== stocks || held.settings !== settings) {
    const outcome = new Outcome(
      stocksForJob(stocks, recipe, advice),
      { options, advice, stress },
      progress,
      held?.stocks,
    )
    held = { stocks, settings, outcome }
  }
  return held.outcome
}

parentPort?.on('message', async (order: WorkerOrder) => {
  told = 0
  try {
    const work =
      'stocks' in order
        ? OUTCOME_TASKS[order.task](outcomeOf(order.stocks, order.input.analysis), order.input as never)
        : TASKS[order.task](order.input, progress)
    tell({ value: await work })
  } catch (error) {
    tell(error instanceof Refusal ? { refusal: error.reason } : { bug: String((error as Error).stack) })
  }
})
