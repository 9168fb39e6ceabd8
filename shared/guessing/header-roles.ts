import { withDigits } from '../table/ordinals'
import { wordsOf } from '../table/table'

const words = (list: string): RegExp => new RegExp(`\\b(${list})\\b`)

const PASS = 'pass|passes|passage|run|haul|removal|sweep|peche'
/** Columns worked out from others, which must never be taken for the raw figure. */
const DERIVED = words(
  'cpue|lpue|pue|cpe|per|par|rate|taux|cum\\w*|mean|avg|average|moyen\\w*|percent|pct|price|prix|value|valeur|ln|log|id|code',
)

/** For each role, the English and French words that suggest it, surest first. */
const ROLES = {
  catch: [
    words('catch|catches|caught|captures?|prises?|kept|retained'),
    words('landings?|landed|debarque\\w*|harvest\\w*|yield|removed|removals?'),
    words('weight|wt|wgt|poids|biomasse?|kgs?|lbs?|pounds|tonnes|quantity|quantite|qty'),
    words('count|number|nombre|effectifs?|abundance|fish|poissons|individus|n|nb|num|no|c|ct'),
  ],
  effort: [
    words('efforts?'),
    words(
      'days? fished|fishing days|jours de peche|(trap|pot) ?(hauls?|lifts?|nights?|days?)|casiers leves|hours fished|heures de peche',
    ),
    words(
      'traps?|pots?|casiers?|nasses?|hauls|lifts|levees?|nets?|filets?|hooks?|hamecons?|tows|traits|sets|dives|plongees|hours?|hrs?|heures?|trips|voyages|sorties|marees|days absent|(days|jours) (at sea|en mer|de mer)|boat days|vessel days',
    ),
    words(
      '(shock|fishing|tow|search) time|temps de peche|seconds|secondes|secs?|minutes|duration|duree|boats|vessels|bateaux|navires|anglers|divers|days|jours|f|ft',
    ),
  ],
  period: [
    /^(n |no |numero |removal |fishing )?(pass|passage)( no| num| number| n)?$/,
    words('dates?|datetime'),
    words('day|jour|journee|night|nuit|week|wk|semaine|sem|period|periode|step|month|mois'),
    /^(run|haul|sample|occasion|event|visit|interval|round|time|t|set|tow|trait)( no| num| number)?$/,
  ],
  unit: [/^((catch|weight|wt) )?(units?|uom|unites?)( (of measure|de mesure|de poids|code))?$/],
  year: [/^((fishing|fishery|quota|survey|calendar) )?(year|yr|annee|an|season|saison|campagne)( de peche)?$/],
  species: [words('species|espece|especes|spp?|taxon|common name')],
  trip: [
    /^(trip|haul|tow|set|slip|voyage|maree|sortie|trait)( id| no| num| number| code)?$/,
    /^(id|no|numero)( de| du)? (voyage|maree|sortie|trait)$/,
  ],
  vessel: [
    words(
      'vessel|boat|licen[cs]e|permit|vrn|cfv|navire|bateau|permis|skipper|captain|capitaine|fisher|fisherman|pecheur',
    ),
  ],
  site: [words('site|station|area|zone|stream|river|riviere|section|reach|secteur')],
  segment: [words('segment|subarea|sous zone|ground|grounds|square|grid|quadrilatere')],
  latitude: [words('lat|latitude')],
  longitude: [words('lon|long|lng|longitude')],
  length: [words('length|longueur|taille|carapace')],
} satisfies Record<string, RegExp[]>

export type Role = keyof typeof ROLES

const NOT_AN_AMOUNT = words(
  'soak|immersion|depth|profondeur|temp\\w*|length|longueur|lat|latitude|lon|long|longitude|year|annee|tags?|tagged|recaptures?|marques?|mesh|size|taille',
)

/** How surely a header names a role: 0 for not at all, and higher for surer. */
export function roleScore(header: string, role: Role): number {
  const text = wordsOf(header)
  const isAmount = role === 'catch' || role === 'effort'
  const outsideBrackets = wordsOf(header.replace(/[([].*[)\]]/, ''))
  if (
    isAmount &&
    (DERIVED.test(outsideBrackets) ||
      NOT_AN_AMOUNT.test(outsideBrackets) ||
      /\b(kg|lbs?|catch|prises?|fish|[cn]) ?\/ ?\w/i.test(header))
  )
    return 0
  const index = ROLES[role].findIndex((pattern) => pattern.test(text))
  if (index < 0) return 0
  // "Number of traps" is effort, and "Week no" is a period.
  const vague = index === ROLES[role].length - 1
  if (
    role === 'catch' &&
    vague &&
    (['effort', 'period', 'trip', 'vessel', 'site'] as const).some((other) => roleScore(header, other) > 0)
  )
    return 0
  if (role === 'effort' && ROLES.catch.slice(0, 3).some((pattern) => pattern.test(outsideBrackets))) return 0
  return ROLES[role].length - index
}

export const isPassHeader = (header: string): boolean => ROLES.period[0].test(wordsOf(header))

/** The pass that a header such as "pass1", "2nd run", "third" or "C4" holds, or null. */
export function passNumber(header: string): number | null {
  const text = withDigits(header.replace(/[([].*[)\]]/, ''))
  const match = new RegExp(
    `^(?:catch )?(${PASS}|catch|capture|prise|[cpn])? ?(\\d\\d?)(?:st|nd|rd|th|ere?|e|eme)?(?: (?:${PASS}))?(?: catch)?$`,
  ).exec(text)
  return match && !/^\d+$/.test(header.trim()) ? Number(match[2]) : null
}

/** The length of period that a header such as "Week no" names, if any. */
export function periodWordIn(header: string): 'day' | 'week' | 'month' | undefined {
  const text = wordsOf(header)
  if (/\b(week|wk|semaine|sem)\b/.test(text)) return 'week'
  return /\b(month|mois)\b/.test(text) ? 'month' : /\b(day|jour|journee)\b/.test(text) ? 'day' : undefined
}
