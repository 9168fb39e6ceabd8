const LONGEST = 31

/** Shortens a name at the end of a word where it can, and never through a character. */
function shortened(name: string, room: number): string {
  if (name.length <= room) return name
  const start = name.slice(0, room - 1).replace(/\p{Surrogate}$/u, '')
  const lastSpace = start.lastIndexOf(' ')
  return `${lastSpace > room / 2 ? start.slice(0, lastSpace) : start}…`
}

/**
 * Gives sheets names that Excel accepts: at most 31 characters, none of `[]/\:*?`, no apostrophe at either end, not
 * "History", and no two alike in all but case.
 */
export function withLegalNames<Sheet extends { sheet: string }>(sheets: readonly Sheet[]): Sheet[] {
  const taken = new Set(['history', ''])
  return sheets.map((one) => {
    const plain = one.sheet.replace(/[[\]/\\:*?\s\p{Cc}]+/gu, ' ').replace(/^[' ]+|[' ]+$/g, '')
    let sheet = shortened(plain, LONGEST)
    for (let copy = 2; taken.has(sheet.toLowerCase()); copy++)
      sheet = `${shortened(plain, LONGEST - ` (${copy})`.length)} (${copy})`.trim()
    taken.add(sheet.toLowerCase())
    return { ...one, sheet }
  })
}
