import type { catalogue } from './catalogue'
import type { Entry } from './entry'

export const LANGUAGES = ['en', 'fr'] as const
export type Language = (typeof LANGUAGES)[number]
export type MessageKey = keyof typeof catalogue
export type Parameter = string | number | Message | { words: Entry } | readonly (string | Message)[]
export type Parameters = Readonly<Record<string, Parameter>>

/** Something to tell the user, not yet put into a language. */
export interface Message {
  key: MessageKey
  params?: Parameters
}

export const message = (key: MessageKey, params?: Parameters): Message => (params ? { key, params } : { key })

/** Input that cannot be used. It stops the work in hand, and each host turns it into one plain message. */
export class Refusal extends Error {
  readonly reason: Message

  constructor(key: MessageKey, params?: Parameters) {
    super(key)
    this.reason = message(key, params)
  }
}

/** The outcome of some work, or null where its input is refused. */
export function unlessRefused<Value>(work: () => Value): Value | null {
  try {
    return work()
  } catch (error) {
    if (error instanceof Refusal) return null
    throw error
  }
}
