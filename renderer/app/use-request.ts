import { onScopeDispose, shallowReactive, watch } from 'vue'
import type { Arguments, CommandName, Returned } from '#shared/api/commands/commands'
import { message, type Message } from '#shared/words/message'
import { followers, type Follower } from './followers'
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
/** An answer that took longer than this, in milliseconds, would hold up an edit if it rode along with it. */
const QUICK = 150

/**
 * Keeps the answer to a command current: it is asked again whenever its arguments, a table or `also` change, and an
 * answer to an older question is dropped. One that `followsEdits` comes back with each edit, as long as it is quick.
 */
export function useRequest<Name extends CommandName>(
  name: Name,
  args: () => Arguments<Name> | null,
  { also, followsEdits = false }: { also?: () => unknown; followsEdits?: boolean } = {},
): Answer<Returned<Name>> {
  let job: string | null = null
  let poller: number | undefined
  let took = Infinity
  let answered = ''
  const question = (): string => JSON.stringify([args(), also?.(), project.value?.tables])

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
    answered = ''
    const given = args()
    if (given === null) return void Object.assign(answer, { value: null, error: null })
    const start = performance.now()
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
    took = performance.now() - start
    Object.assign(answer, outcome)
  }

  function follow(): Follower | null {
    const [given, start] = [args(), performance.now()]
    if (given === null || took > QUICK) return null
    return {
      request: { name, args: given },
      take(reply) {
        took = performance.now() - start
        // The edit may have changed the question, as the renaming of a column does.
        if (!followers.has(follow) || JSON.stringify(args()) !== JSON.stringify(given)) return
        stop()
        answered = question()
        Object.assign(answer, reply.ok ? { value: reply.value, error: null } : { value: null, error: reply.reason })
      },
    }
  }

  const answer: Answer<Returned<Name>> = shallowReactive({
    value: null,
    error: null,
    busy: false,
    progress: null,
    cancel: () => (stop(), void Object.assign(answer, { value: null, error: message('job.cancelled') })),
    retry: () => void ask(),
  })
  watch(question, (asked) => asked !== answered && ask(), { immediate: true })
  if (followsEdits) followers.add(follow)
  onScopeDispose(() => (followers.delete(follow), stop()))
  return answer
}
