import type { Reply, Request } from '#shared/api/commands/commands'

/** A question that rides along with an edit, so that the edit and its answer take one request and one reply. */
export interface Follower {
  request: Request
  take: (reply: Reply) => void
}

/** Each gives its present question, or null if it would rather ask by itself. */
export const followers = new Set<() => Follower | null>()
