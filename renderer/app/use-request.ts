import { onScopeDispose, shallowReactive, watch } from 'vue'
import type { Arguments, CommandName, Returned } from '#shared/commands/commands'
import { message, type Message } from '#shared/messages/message'
import { call } from './host'
import { project, reasonOf } from './state'

export interface Answer<Value> {
  /** The last answer stays while the next is worked out, so that nothing flickers. */
  value: Value | null
  error: Message | null
  busy: boolean
  /** Set once the work has taken long enough to be noticed. */
  progress: number | null
  cancel: () => void
  retry: () => void
}

const POLL_EVERY = 300

/**
 * Keeps the answer to a command current: it is asked again whenever its arguments, a table or `also` change, and an
 * answer to an older question is dropped.
 */
export function useRequest<Name extends CommandName>(
  name: Name,
  args: () => Arguments<Name> | null,
  also: () => unknown = () => null,
): Answer<Returned<Name>> {
  let job: string | null = null
  let poller: number | undefined

  function stop(): void {
    if (job !== null) call('job.cancel', { job }).catch(() => undefined)
    finish()
  }
  function finish(): void {
    job = null
    clearInterval(poller)
    Object.assign(answer, { busy: false, progress: null })
  }
  async function ask(): Promise<void> {
    stop()
    const given = args()
    if (given === null) return void Object.assign(answer, { value: null, error: null })
    const own = (job = crypto.randomUUID())
    answer.busy = true
    poller = window.setInterval(async () => {
      const done = await call('job.progress', { job: own }).catch(() => null)
      if (job === own) answer.progress = done ?? 0
    }, POLL_EVERY)
    const outcome = await call(name, given, own).then(
      (value) => ({ value, error: null }),
      (error: unknown) => ({ value: null, error: reasonOf(error) }),
    )
    if (job !== own) return
    finish()
    Object.assign(answer, outcome)
  }

  const answer: Answer<Returned<Name>> = shallowReactive({
    value: null,
    error: null,
    busy: false,
    progress: null,
    cancel: () => (stop(), void Object.assign(answer, { value: null, error: message('job.cancelled') })),
    retry: () => void ask(),
  })
  watch(() => JSON.stringify([args(), also(), project.value?.tables]), ask, { immediate: true })
  onScopeDispose(stop)
  return answer
}
