// The words by which the importer knows the parts of a table. Unless a comment says otherwise, a pattern is matched
// against `wordsOf` a cell: lower case, with no accents or punctuation.
import { anyWord, REMARK } from './lexicon'

/** Headers of labels that have no role of their own. */
export const OTHER_LABEL = anyWord('port|region|transect|stratum|gear|engin|id|code')
export const REMARKS_HEADER = anyWord(`${REMARK}|weather|meteo|flags?`)
/** Words that make a measurement of a label's header, as in "Site depth". */
export const DIMENSION = anyWord('length|width|depth|temp\\w*|size|m2?|km2?|ha|longueur|largeur|profondeur')
/** A row's label that says that its figures are catches. */
export const CATCH_ROW = /^(capturas?|fang)\b/
export const FRENCH_HEADER = anyWord('prises?|debarquements?|poids|casiers?|jours?|semaine|peche|heures')

export const DATE_HEADER = /\bdates?\b|datetime/
export const DATE_PARTS = {
  year: /^(year|yr|annee|an|ano|anio|anho|jahr)$/,
  month: /^(month|mon|mo|mois|mes|monat)$/,
  day: /^(day|jour|dia|tag)$/,
}
export const PERIOD_WORDS = {
  Week: /^(weeks?|wk|w|semaines?|semanas?|sem|woche|kw)$/,
  Day: /^(days?|d|jours?|j|dias?|tag|night|nuit|noche|noite|nacht)$/,
  Month: /^(months?|mois|mes|monat)$/,
  Period: /^(period|periode|periodo)$/,
}

export const START = anyWord(
  'start\\w*|begin\\w*|from|set|shot|shoot|depart\\w*|debut|calage|filage|inicio|inicial|comienzo|desde|salida|saida|calado|largada|anfang\\w*|von|abfahrt',
)
export const END = anyWord(
  'end\\w*|finish\\w*|stop\\w*|to|until|haul(ed)?|lift(ed)?|return\\w*|arriv\\w*|fin|retour|virage|levee|final|fim|termino|hasta|llegada|chegada|virado|regreso|bis|ankunft',
)
/** Words that mean an end even beside a word of start, as in "Set end". */
export const SURE_END = anyWord('end|fin|fim|ende|stop')
/** Words that mean a moment even beside a word of duration, as in "Soak start". */
export const SURE_MOMENT = anyWord('start|end|debut|fin|inicio|fim|beginn|ende')
/** Boats go out and come in, but gear goes in and comes out, so only the order of the columns tells which is the start. */
export const EITHER_END = /\b(in|out|on|off)$/
/** The end of a German compound such as "Startzeit", as it is written. */
export const JOINED_TIME = /(?<=\p{L})zeit\b/u
export const TIME_OF_DAY = anyWord('time|heure|hora|horario|hour|\\w*zeit|uhr|hh ?mm')
export const DURATION = anyWord(
  'hours|hrs|heures|horas|\\w*stunden|std|duration|duree|duracion|duracao|\\w*dauer|elapsed|soak\\w*|immersion|temps de|tiempo|tempo de|(fishing|tow\\w*|trawl\\w*|search\\w*|shock\\w*|dive|bottom) time|time (fished|fishing|spent|towed)|(fang|fisch|schlepp|stell)zeit|efforts?|esfuerzo|esforco|aufwand',
)

const TOTAL =
  '((grand|gran|sub|sous) ?)?(totals?|totaux|totales|totais)|(gesamt|zwischen|tages|wochen|end)summe|insgesamt'
const MEAN = 'mean|average|moyenne|promedio|mittelwert|durchschnitt'
export const PLAIN_TOTAL = new RegExp(`^(${TOTAL}|${MEAN}|合計|小計|総計|合计|总计|平均)$|^(${MEAN}) `)
export const QUALIFIED_TOTAL = new RegExp(`^(${TOTAL}) | (${TOTAL})$`)
export const DOUBTFUL_TOTAL =
  /^(sum|somme|summe|suma|soma|gesamt\w*|zusammen|both|beide|amb[oa]s|ensemble|overall|all|alle|tous|toutes|tod[oa]s|combined|pooled|tac|quota|contingent|media|σ|計)( |$)/
/** Any form of the word "total". */
export const TOTAL_STEM = /\b\w*tota\w+/gi
/** What a total may be of, as in "Daily total". */
export const TOTAL_SCOPE = anyWord(
  'daily|weekly|monthly|general|geral|fleet|flott?[ea]|all|running|journalier|hebdo\\w*|diario|semanal|mensu?[ae]l',
)
export const SUMMARY_SHEET =
  /\b(totals?|totaux|totales|totais|summary|overview|combined|pooled|resumen?|resumo|sommaire|synthese|bilan|recap\w*|gesamt\w*|summe|zusammenfassung|ubersicht|template|modele)\b|^(all|tous|toutes|tod[oa]s|alle)( (sites|years|data|areas|zones|les \w+|l?[oa]s \w+|jahre))?$/
/** The title of a later page of one table. */
export const LATER_PAGE = anyWord('page|pagina|seite|continued|suite')
/** What Excel writes over the labels of a compact pivot table. */
export const PIVOT_CORNER =
  /^(row labels|etiquettes de lignes|etiquetas de fila|rotulos de linha|zeilenbeschriftungen)$/

// These are matched against a cell as it is written.

/** What Excel writes before the name of a pivot table's column. */
export const PIVOT_SUM = /^(sum of|somme de|suma de|soma de|summe von) /i
/** A cell in a header's row of units. */
export const UNIT_CELL =
  /^([([].*[)\]]|kgs?|g|t|lbs?|tonnes|pounds|n|no\.?|h|hrs?|hours|heures|days|jours|mm|cm|m|#|units?|[ymdaj]{2,4}([-/.][ymdaj]{2,4}){2})$/i
export const NOTE_START = /^(#\s|\/\/|\*|†|(source|notes?|nb|remarques?|exported|generated|printed)\b.*[: ])/i
export const DITTO = /^(ditto|idem|dito|["〃″”]|'')$/i
export const PER = /\/|\b(per|par)\b/i
