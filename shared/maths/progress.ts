/** Reports the share of the work that is done. */
export type Progress = (done: number) => void
