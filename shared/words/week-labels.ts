const DAY = 86_400_000

/** The first day of a week that is labelled as 2025-W18 or 2025-SW18, counted from 1970. Null for any other label. */
export function weekStart(label: string): number | null {
  const [, year, standard, week] = /^(\d{4})-(S?)W(\d\d)$/.exec(label) ?? []
  if (!year) return null
  const first = Date.UTC(Number(year), 0, 1) / DAY
  // An ISO year's first week holds 4 January, and day 0 was a Thursday.
  return (standard ? first : 7 * Math.floor((first + 6) / 7) - 3) + 7 * (Number(week) - 1)
}
