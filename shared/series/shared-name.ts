/** The words that all of these names end with, or else start with: "Pots hauled" for "Area 1 Pots hauled" and its fellows. */
export function sharedName(names: readonly string[]): string {
  const leading = ([first, ...rest]: string[][]): string[] => {
    const differs = first.findIndex((word, at) => rest.some((words) => words[at] !== word))
    return differs < 0 ? first : first.slice(0, differs)
  }
  const all = names.map((name) => name.split(/[\s_()]+/).filter(Boolean))
  const last = leading(all.map((words) => words.toReversed())).reverse()
  return (last.length > 0 ? last : leading(all)).join(' ')
}
