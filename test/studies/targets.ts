export const percent = (share) => `${(100 * share).toFixed(1)}%`

export function demand(holds, target) {
  if (holds) return
  console.log(`Missed: ${target}`)
  process.exitCode = 1
}
