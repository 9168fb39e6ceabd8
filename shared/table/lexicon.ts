// The words by which headers and cells are known: English, French, Spanish, Portuguese and German, in lower case and
import type { StockUnit } from './units'

// without accents. A file that is misread needs a role, a step or a question, and seldom another word here.

export const anyWord = (list: string, flags = ''): RegExp => new RegExp(`\\b(${list})\\b`, flags)

/** Words that mean a removal pass and little else, and words that mean one only where the values agree. */
export const SURE_PASS = 'pass|passage|pasada|passagem|passada|[a-z]*durchgang|durchlauf|sweep'
export const MAYBE_PASS = 'run|haul|removal|depletion|shock|round|peche|pesca|remocion|remocao|lauf|befischung'

/** Some agencies call a pass an effort, and number them. */
export const NUMBERED_EFFORT = /^effort (no|nr|num|number)$/

const NUMBERED = '( id| no| nr| num| number| code)?'

/** For each role, the words that suggest it, surest first. */
export const ROLE_WORDS = {
  catch: [
    anyWord('catch|catches|caught|captures?|prises?|kept|retained|capturas?|capturad[oa]s?|fang|fange|faenge|gefangen'),
    anyWord(
      'landings?|landed|debarq\\w*|harvest\\w*|yield|removed|removals?|desembar\\w+|descargas?|anlandung\\w*|ertrag',
    ),
    anyWord(
      'weight|wt|wgt|mass|masse|poids|biomass[ea]?|kgs?|lbs?|pounds|tonnes|quantity|quantite|qty|peso|cantidad|quantidade|toneladas|gewicht|menge',
    ),
    anyWord(
      'count|counts|number|nombre|effectifs?|abundance|fish|poissons|individus|individuals|n|nb|num|no|c|ct|numero|individuos|ejemplares|peces|peixes|conteo|contagem|anzahl|stuck(zahl)?|stueck(zahl)?|fische|individuen',
    ),
  ],
  effort: [
    anyWord('efforts?|esfuerzos?|esforcos?|aufwand|fischereiaufwand'),
    anyWord(
      'days? fished|fishing days|jours de peche|(trap|pot|creel|fyke|net) ?(hauls?|lifts?|nights?|days?)|(traps|pots|creels) (hauled|lifted|pulled|fished)|casiers leves|hours (fished|towed|trawled|dredged)|heures de (peche|chalutage|dragage)|(dias|horas) de pesca|fang (tage|stunden)',
    ),
    anyWord(
      'traps?|pots?|creels|fykes|cages|dredges|drags|trawls|seines|gillnets|(long|hand)lines|rods|pulls|dragues|verveux|palangres|casiers?|nasses?|hauls|lifts|strings|levees?|nets?|filets?|hooks?|hamecons?|tows|traits|sets|dives|plongees|hours?|hrs?|heures?|trips|voyages|sorties|marees|days absent|(days|jours) (at sea|en mer|de mer)|boat days|vessel days|(man|person|diver|fisher) (days|tides)|horas|nasas|trampas|redes|anzuelos|lances|viajes|mareas|armadilhas|covos|anzois|viagens|stunden|reusen|netze|haken|korbe|koerbe|hols|seetage|fahrten',
    ),
    anyWord(
      '(shock|fishing|tow|search|ef|efish) time|(time|temps) (mins?|s)|temps de peche|seconds|secondes|secs?|minutes|duration|duree|boats|vessels|bateaux|navires|anglers|divers|gatherers|pickers|rakers|rakes|diggers|harvesters|fishers|fishermen|people|persons|pecheurs|plongeurs|pescadores|mariscador[ae]s|days|jours|f|ft|segundos|minutos|duracion|duracao|dias|barcos|buzos|sekunden|minuten|dauer|tage|boote',
    ),
  ],
  period: [
    new RegExp(`^(n |no |numero |removal |fishing )?(${SURE_PASS})( no| nr| num| number| n)?$`),
    anyWord('dates?|datetime|fecha|datum|data'),
    anyWord(
      'day|jour|journee|night|nuit|week|wk|semaine|sem|period|periode|step|month|mois|dia|semana|mes|periodo|woche|kw|monat|^(fang )?tag$',
    ),
    /^(run|haul|sample|occasion|event|visit|interval|round|time|t|set|tow|trait|lance|hol)( no| nr| num| number)?$/,
  ],
  unit: [
    /^((catch|weight|wt) )?(units?|u|uo ?m|unites?|unidad(es)?|unidades?|einheit)( (of measure|de mesure|de poids|de medida|code))?$/,
  ],
  year: [
    /^((fishing|fishery|quota|survey|calendar|sample|fang) )?(year|yr|annee|an|season|saison|campagne|ano|anio|anho|temporada|campana|safra|jahr)( de peche| de pesca)?$/,
  ],
  species: [anyWord('species|espece|especes|spp?|taxon|taxa|common name|scientific name|especies?|(fisch )?art')],
  trip: [
    new RegExp(`^(trip|haul|tow|set|slip|voyage|maree|sortie|trait|lance|viaje|marea|viagem|hol|fahrt)${NUMBERED}$`),
    /^(id|no|numero)( de| du| do)? (voyage|maree|sortie|trait|lance|viaje|viagem)$/,
  ],
  vessel: [
    anyWord(
      'vessel|boat|licen[cs]e|permit|vrn|cfv|navire|bateau|permis|skipper|captain|capitaine|fisher|fisherman|pecheur|barco|buque|embarcacion|embarcacao|navio|licencia|pescador|schiff|boot|kutter|fischer',
    ),
  ],
  site: [
    anyWord(
      'site|station|area|zone|sub ?area|district|division|[lcs]fa|zp[bchp]|nafo|opano|baie|stream|river|riviere|section|reach|secteur|location|locality|lieu|troncon|creek|brook|lake|lac|pond|reef|bank|bed|banc|gisement|bay|plot|waterbody|water (body|name|id)|sitio|caladero|pesquero|pesqueiro|estacion|estacao|zona|rio|tramo|trecho|lugar|localidad|localidade|local|gebiet|stelle|standort|strecke|gewasser|gewaesser|fluss|bach|ort',
    ),
  ],
  fleet: [
    /^((fishing|type d|type de|tipo de) )?(fleet|gear|metier|flottille|engin|flota|arte|frota|flotte|fang ?gerat|fang ?geraet)( type| code| name| de peche| de pesca)?$/,
  ],
  /** One occasion of sampling a site. */
  visit: [
    anyWord(
      'visit|visite|survey|sample|sampling|event|occasion|experiment|trial|operation|inventaire|visita|muestreo|muestra|amostra|amostragem|coleta|probe|termin',
    ),
  ],
  /** A part of one haul's catch. */
  class: [
    anyWord(
      'size|class|classe|taille|grade|category|categorie|age|stage|stade|lifestage|sex|sexe|(size|length)?bin|sizeclass|ageclass|length|maturity|talla|clase|categoria|tamanho|tamano|edad|idade|sexo|calibre|grosse|groesse|klasse|\\w+klasse|alter|geschlecht|sortierung|lot|lote|batch',
    ),
  ],
  segment: [
    anyWord('segment|subarea|sous zone|ground|grounds|square|grid|quadrilatere|cuadricula|quadricula|rechteck'),
  ],
  latitude: [anyWord('lat|latitude|latitud|breitengrad')],
  longitude: [anyWord('lon|long|lng|longitude|langengrad|laengengrad')],
  length: [anyWord('length|len|fl|tl|longueur|taille|carapace|talla|longitud total|comprimento|lange|laenge')],
} satisfies Record<string, RegExp[]>

/** Columns worked out from others, which must never be taken for the raw figure. */
export const DERIVED = anyWord(
  'cpue|lpue|pue|cpe|per|par|por|pro|rate|taux|tasa|taxa|cum\\w*|acum\\w*|kum\\w*|mean|avg|average|moyen\\w*|medi[oa]|promedio|mittel\\w*|percent|pct|price|revenue|prix|precio|preco|preis|value|valeur|valor|wert|ln|log|id|code|to date|ytd|running|lost|perdus?|perdidas?|bait|appats?|boette|cebo|carnada|isca|koder|fuel|ice|quota|tac|contingent|cuota|quote|tare',
)

/** Measurements of the place or the animal. */
export const MEASURE = anyWord(
  'soak|immersion|depth|profondeur|profundidade?|tiefe|temp|temperat\\w*|length|len|fl|tl|longueur|width|largeur|ancho|largura|breite|lat|latitude?|lon|long|longitude?|year|annee|ano|jahr|tags|tagged|tag (no|number)|recaptures?|marques?|mesh|size|taille|talla|comprimento|lange|laenge|volt\\w*|conductiv\\w*|elevation|altitude',
)

/** The size of a place, which "Area (m2)" holds in place of its name. */
export const EXTENT = anyWord('m ?2|km ?2?|m|ha|sq|sqm|nmi|swept|wetted|surface|order|type|flow')

/** Cells that name the way a sample was taken: by removal, or by another way whose counts are no passes. */
export const REMOVAL_METHOD =
  /deplet|remov|zipp|multi(ple)? ?pass|epuisement|enlevement|de ?lury|remoc|agotamiento|deplecao/
export const OTHER_METHOD = /recap|petersen|lincoln|wiederfang|snorkel|(single|one) pass|^(c?mr|m r)$/

/** Words that name one part of a catch or an effort, whose parts belong together. */
export const PART =
  'small|medium|large|jumbo|extra large|males?|females?|commercial|recreational|petits?|moyens?|gros|femelles?|machos?|hembras?|femeas?|klein|mittel|gross|day|night|am|pm|morning|afternoon|evening|jour|nuit|dia|noche|noite|tarde|tag|nacht|port|starboard|(un|non |not )?measured|(non )?mesures?|plus'

/** Headers of remarks. */
export const REMARK = 'remar\\w+|comm?ent\\w*|not[ea]s?|notiz\\w*|obs|observa\\w+|(be|an)merkung\\w*|kommentar\\w*'

/** Headers of the size of a reach, and of an animal. */
export const AREA_WORD = anyWord('area|surface|superficie|aire|flache|flaeche|m ?2|sqm')
export const WIDTH_WORD = anyWord('width|largeur|ancho|anchura|largura|breite')
export const REACH_WORD = anyWord('reach|site|station|section|stream|troncon|tramo|trecho|strecke|fished|sampled')
export const LENGTH_WORD = anyWord('length|len|longueur|longitud|largo|comprimento|lange|laenge|distance')
export const WEIGHT_WORD = anyWord('weight|wt|wgt|mass|masse|poids|peso|gewicht')
/** Words by which a header gives the weight of all the animals of a row. */
export const BATCH_WORD = anyWord('totale?|tot|batch|bulk|lote?|sum|biomasse?|biomasa|gesamt\\w*')
/** Sizes of other things than the water that was fished. */
export const OTHER_SIZE = anyWord(
  'drainage|catchment|watershed|basin|bassin|bankfull|channel|max|min|net|mesh|per|density',
)

/** What tells apart the widths that were measured along one reach. */
export const ALONG_REACH = /\d+|\b(top|mid|middle|bottom|up|down|upstream|downstream|amont|aval|milieu)\b/g
export const LENGTH_CLASS = /\b(class\w*|bin)\b/

/** Units of area and of a site's size, and of one animal's weight. Those of its length are in `LENGTH_UNIT_WORDS`. */
export const UNIT_WORDS: Record<string, RegExp> = {
  ha: anyWord('ha|hectares?'),
  km: anyWord('km ?2?'),
  ft: anyWord('(sq ?)?(ft|feet) ?2?|pi ?2?|pieds'),
  yd: anyWord('yds?|yards'),
  mi: anyWord('mi|miles'),
  acre: anyWord('acres?'),
  are: anyWord('100 ?m ?2?'),
  kg: anyWord('kg'),
  mg: anyWord('mg'),
  lb: anyWord('lbs?|pounds'),
  oz: anyWord('oz|ounces'),
}

/** The words that give a column each of its marks. */
export const MARK_WORDS = {
  river: anyWord(
    'river|stream|creek|brook|watershed|basin|catchment|waterbody|water|riviere|ruisseau|cours d eau|bassin|rio|arroyo|cuenca|gewasser|gewaesser|fluss|bach',
  ),
  stage: anyWord('age|stage|stade|lifestage|ageclass|edad|idade|alter|estadio|stadium'),
  person: anyWord(
    'name|nom|nombre|nome|owner|proprietaire|observer|observateur|observador|crew|equipage|operator|operateur|diver|plongeur|buzo|buyer|acheteur|comprador|harvester',
  ),
  port: anyWord('ports?|harbou?r|puerto|porto|hafen'),
  gear: anyWord('crew|team|equipe|equipo|operator|operateur|gear|engin'),
  remark: anyWord(REMARK),
  aside: anyWord(
    'quai|buyer|dealer|acheteur|bait|weather|meteo|wind|vent|tide|moon|status|source|type|time|heure|hora|zeit',
  ),
  id: anyWord('id|code'),
  sheet: /^(sheet|table|feuille|hoja|planilha|blatt)( \d)?$/,
  method: /method|metodo|protocol|(sampl|survey).*type/,
  // A year is no amount of catch or effort, but it is a label.
  measure: new RegExp(MEASURE.source.replace('year|annee|ano|jahr|', '')),
  width: WIDTH_WORD,
  weight: WEIGHT_WORD,
  mean: anyWord('mean|avg|average|each|individual|moyen|medio|mittel\\w*'),
  total: BATCH_WORD,
  kept: anyWord('kept|retained|harvest\\w*|land(ed|ings?)|removed|removals?|conserv\\w*|debarq\\w*|retenid[oa]s?'),
  released: anyWord('released?|releases|returned|put back|remis\\w*|relach\\w*|liberad[oa]s?|zuruckgesetzt'),
  landed: /weight|wt|poids|biomas|land|debarq|peso|desembar|gewicht/,
}

/** Words that headers run together, as in "catchkg", "passnumber" or "Fangmenge". */
export const JOINABLE = new Set(
  `catch catches effort pass passes passage run site station reach stream river species fish count number num no nb id code name date day days
  week month year hours hour hrs secs seconds minutes trap traps pot pots haul hauls lifts net nets hooks tows trips fished fishing
  total tot weight wt mass length fork len size class age kg lb lbs tonnes landed landings vessel boat survey visit sample shock time
  mean start end area zone prise prises poids casiers heures jour jours peche semaine espece captura capturas esfuerzo esforco peso
  horas dias fecha pesca fang fisch menge gewicht aufwand stunden tag tage datum woche kalender anzahl art reusen netze probe stelle gebiet
  gesamt durchgang nr laenge lange`.split(/\s+/),
)

/** Words in the names of fishing grounds. */
export const PLACE_NAME =
  /\b(north|south|east|west|nord|sud|ouest|norte|sur|sul|oeste|upper|lower|inner|outer|(reef|cove|point|island|loch|lough|firth|sound|inlet|estuary|strait|shoal|anse|havre|ria|bahia)\b)/

/** Headers that count passes. */
export const PASSES = anyWord(
  'passes|passages|pasadas|passagens|passadas|durchgange|durchgaenge|sweeps|runs|removals|npass|npasses|(total|max|n|num|nb|nbr|no of|number of) (pass|passage)',
)

/** Discards that die are removed from the stock too. Only the user knows whether they do. */
export const DISCARDS = /^(dead )?discard(s|ed)?( dead)?( \w{1,3})?$|^(rejets?|descartes?|rejeicoes|ruckwurfe?)\b/
/** A count of something other than the animals. */
export const NUMBER_OF = /^(no|nr|n|num|number|nb|nombre) (of|de|d) (?!fish\b|animals|individ|poissons|pieces)/
export const WHOLE_CATCH = /\b(total|tot|all|by catch|discard\w*|gross|gutted|live|whole|round|meat)\b/

export const PERIOD_UNIT_WORDS = {
  week: anyWord('week|wk|semaine|sem|semana|woche|kw'),
  month: anyWord('month|mois|mes|monat'),
  day: anyWord('day|jour|journee|dia|tag'),
}

export const VESSEL_PREFIX = /^(f|m|mf)\/?v\b/i
export const YEAR_IN_NAME = /(19|20)\d\d/
/** Of several columns of dates, that of the fishing comes first, and then that of the landing. */
export const DATE_OF = [/fish|peche|haul|catch|pesca|fang/, /land|debarq/]
/** Headers of figures that are no species' catch, although they have no role. */
export const NO_SPECIES_CATCH = /^(time|temps|heure|total|all|sum)\b/

/** Words that take a role away from a header that has its words. In German, "Fangtag" begins with the word for catch. */
export const NOT_ROLE: Partial<Record<keyof typeof ROLE_WORDS, RegExp>> = {
  catch: /^fang (tag|tage|stunden|aufwand|datum|woche)\b|\bnon ?target\b/,
  site: EXTENT,
  species: anyWord('present|presence|flag|is|has'),
  period: anyWord('to date'),
}
/** A catch over something, in a header as it is written. */
export const RATE = /\b(kg|lbs?|catch|prises?|fish|[cn]) ?\/ ?\w/i
/** Beside these, "n" and "ft" are not the catch and the effort of the textbooks. */
export const SIZE_OF_SITE = anyWord('area|wetted|sq|reach')
/** What a header may say of a pass, other than its number. */
export const ABOUT_A_PASS = /\b(date|time|start|end|count|total|name|fish)\b/
export const WEST = /\b(w|west|o|ouest)\b/
export const YEAR_ALONE = /^(year|annee|ano|jahr)$/
/** A second word that does more than say that the first is numbered. */
export const MORE_THAN_ID = / (?!(id|no|nr|num|number|code)$)/
/** Headers and cells that name a pass. */
export const LAST_PASS = new RegExp(`^(final|last|derniere?|ultim[oa]|letzter) (${SURE_PASS}|${MAYBE_PASS})$`)
export const PASS_MARK = new RegExp(`(?<![a-z])(${SURE_PASS}|${MAYBE_PASS}|[prc])[ _.-]?\\d+`, 'i')
export const PASS_LABEL = new RegExp(`\\b(${SURE_PASS}) ?\\d|\\d\\w* (${SURE_PASS})$`)
/** All that a plain label of a pass is made of. */
export const PASS_AND_NUMBER = new RegExp(`\\d+(st|nd|rd|th|ere?|eme|[eao])?\\b|${SURE_PASS}|\\bp(?= ?\\d)| `, 'g')
export const MAYBE_LABEL = new RegExp(`^(${MAYBE_PASS}) ?(?=\\d)`, 'i')
/** Of columns that are numbered by pass: a sum of species or an effort, and a time spent. */
export const NO_ONE_SPECIES = /\b(total|tot|all|e)\b/
export const TIME_SPENT = /^(e|time|temps|tiempo|tempo|zeit)$/
export const TIME_WORD = anyWord('time|temps')
/** In a column of methods, the usual codes for a removal. */
export const REMOVAL_CODE = /^(depl?|rem|mp)$/
/** Animals that were counted beside those that were measured. */
export const PLUS_COUNT = /^(plus|unmeasured|bulk)( count| catch| fish)?$/
/** An effort that is written over two columns. */
export const HOURS_WORD = /\b(hours?|hrs?|heures?|horas|stunden)\b/
export const MINUTES_ALONE = /^(min|mins|minutes|minutos|minuten)$/
export const SO_MUCH_EACH = /^(.+) (?:per|par|por|pro) (\p{L}{3,})$/u
export const EFFORT_UNITS =
  /^(effort|esfuerzo|esforco) (units?|type)$|^(unite|unidade?|units?) (d |de |of )?(effort|esfuerzo|esforco)$/

// The words by which the importer knows the parts of a table.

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

// Units, dates and numbers in words.

export const STOCK_UNIT_WORDS: [StockUnit, RegExp][] = [
  // "Thousands of pounds" is none of our units, and must not pass for pounds.
  [
    'unknown',
    /\b(thousands?|millions?|milliers?|miles de|millones|milhares|milhoes|tausend|tsd|millionen|x?1?000s?)\b/,
  ],
  ['kg', /\b(kgs?|kilos?|kilogram(me|m|o|a)?s?|quilos?|quilogramas?)\b/],
  ['lb', /\b(lbs?|pounds?|livres?|libras?)\b/],
  ['t', /\b(t|mt|tonnes?|tonnen|toneladas?|metric tons?)\b/],
  ['g', /\b(g|gram(me|m|o|a)?s?)\b/],
  ['fish', /\b(fish|poissons?|peces|peixes|fische)\b/],
  [
    'number',
    /\b(n|no|nb|num|numbers?|nombre|count|individuals|individus|pieces|numero|individuos|ejemplares|exemplares|piezas|anzahl|stuck|stk|individuen)\b/,
  ],
]

export const CONTAINERS =
  /(?<!\p{L})(baskets?|boxe?s?|bags?|sacks?|crates?|totes?|bins|bushels?|buckets?|trays?|barrels?|dozens?|litres?|liters?|gallons?|paniers?|caisses?|bacs?|sacs?|boisseaux?|douzaines?|cajas?|cestas?|cestos?|sacos?|caixas?|kisten?|körbe|säcke)(?!\p{L})/iu

export const LENGTH_UNIT_WORDS: ['mm' | 'cm' | 'in', RegExp][] = [
  ['mm', /\b(mm|mill?imet(er|re|ro)s?)\b/],
  ['cm', /\b(cms?|[cz]entimet(er|re|ro)s?)\b/],
  ['in', /\b(ins?$|inch(es)?|po$|pouces?|pulgadas?|polegadas?|zoll)\b/],
]
export const TIME_UNIT_WORDS: ['h' | 'min' | 's', RegExp][] = [
  ['min', /\b(mins?|mn|minutes?|minutos?|minuten|mm ss)\b/],
  ['s', /\b(s|secs?|seconds?|secondes?|seg|segundos?|sek|sekunden?)\b/],
  ['h', /\b(h|hs|hrs?|hours?|heures?|horas?|std|stunden?)\b/],
]
/** A word for "none caught". "None" and "null" are not among them, since programs write those for a missing value. */
export const NIL =
  /^(nil|nill|zero|zéro|cero|nought|nothing|no (catch|fish)|n[ée]ant|rien|aucune?|aucune (prise|capture)|bredouille|nul|nada|ningun[oa]|sin capturas?|nenhuma?|sem capturas?|keine?|keiner|kein fang|nichts)\.?$/i

export const MONTHS = [
  'january janvier enero janeiro januar janner',
  'february fevrier febrero fevereiro februar',
  'march mars marzo marco marz maerz mrz',
  'april avril abril',
  'may mai mayo maio',
  'june juin junio junho juni',
  'july juillet julio julho juli',
  'august aout agosto',
  'september septembre septiembre setiembre setembro',
  'october octobre octubre outubro oktober',
  'november novembre noviembre novembro',
  'december decembre diciembre dezembro dezember',
].map((names) => names.split(' '))
export const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lun|mer|jeu|ven|sam|dim)\.?,? /i
/** Spanish, Portuguese and German weekdays. "Mar" is left to `SHORT_TUESDAY`, since it is also March. */
export const OTHER_WEEKDAY =
  /^(?:lunes|martes|mi[eé](?:rcoles)?|jue(?:ves)?|vie(?:rnes)?|s[aá]b(?:ado)?|dom(?:ingo)?|(?:segunda|ter[cç]a|quarta|quinta|sexta)(?:-feira)?|seg|ter|qua|qui|sex|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|mo|di|mi|do|fr|sa|so)\.?,? (?:den )?/i
export const ORDINALS = [
  'first|premiere?|primer[oa]?|primeir[oa]|erster?',
  'second|deuxieme|segund[oa]|zweiter?',
  'third|troisieme|tercer[oa]?|terceir[oa]|dritter?',
  'fourth|quatrieme|cuart[oa]|quart[oa]|vierter?',
  'fifth|cinquieme|quint[oa]|funfter?',
  'sixth|sixieme',
  'seventh|septieme',
  'eighth|huitieme',
].map((words) => anyWord(words))

/** The word in a label that tells the time, as in "Week 3". */
export const TIME_LABEL =
  /^(week|wk|w|day|night|month|year|period|pass|run|semaine|sem|jour|nuit|mois|annee|periode|passage)( no?)?$/

// The words of cells. These alone may be read after a table has its roles.

/** A cell that records a pass with no catch, in a table with a row for each fish. */
export const NO_FISH =
  /^(no (fish|catch)( caught| captured)?|nofish|nfc|none caught|nothing caught|aucune? (poisson|capture|prise)|sin (peces|capturas?)|sem (peixes?|capturas?)|keine? (fische?|fang))$/

/** Words that say that a site of a survey was passed over. */
const PASSED_OVER =
  'not (electro ?)?(fished|surveyed|sampled|done)|no (survey|access)|did not fish|(could not|couldn t|unable to|not able to) (be )?(fish(ed)?|survey|(get )?access)|too (high|deep|fast) to (fish|wade)|access (denied|refused)|unfishable|non (peche|echantillonne|inventorie)e?|pas de peche|inaccessible|no muestread[oa]|nao amostrad[oa]|nicht befischt'

/** A remark that says why nobody fished. */
export const NOT_FISHED = anyWord(
  'no fishing|not fish(ed|ing)|did not fish|closed|closure|gales?|storms?|(bad|poor) weather|weathered|day off|iced in|in port|tied up|breakdown|pas de peche|fermee?|fermeture|tempete|coup de vent|mauvais temps|a quai|panne|veda|temporal|mal tiempo|sturm',
)

/** In a column of species, the cells that stand for no animal. Elsewhere "none" may be said of a mark or a wound. */
export const NO_SPECIES = new RegExp(`${NO_FISH.source}|^(none|nil|aucune?|neant|ningun[oa]|nenhuma?|keine)$`)

export const MISSING =
  /^(|n\.?\/?[ad]\.?|nan|null|none|missing|unknown|inconnu|manquant|s\.?\/?o\.?|<na>|\\n|[-–—−.?*…]+|#(n\/a|value!|valeur!|div\/0!|ref!|name\?|nom\?|num!|nombre!|null?!))$/i
/** A word for "not fished", in place of an amount. */
export const IDLE =
  /^(closed|no fishing|not (fished|surveyed|sampled)|did not fish|dnf|day off|gales?|storm|bad weather|ice|in port|breakdown|tempete|mauvais temps|glaces?|a quai|panne|sturm|fermee?|fermeture|pas de peche|non pechee?|cerrad[oa]|veda|fechad[oa]|defeso|geschlossen)$/
/** As "Area" is in "Area 5". */
export const WORD_BEFORE_NUMBER = /^(area|zone|site|station|stn|bed|secteur|division)[ .]*(?=\d)/
const SEASON_WORD = '(season|saison|year|annee|campagne|fy)'
export const SEASON_LABEL = new RegExp(`^(${SEASON_WORD} ?)?(19|20)\\d\\d( (\\d\\d){1,2})?( ${SEASON_WORD})?$`)
/** A clause of its own, unlike "run 3 not fished" or "deep pool not fished". */
export const SITE_NOT_SURVEYED = new RegExp(`^(site |station |river |water )?(${PASSED_OVER})$`)
export const NOT_SURVEYED = anyWord(PASSED_OVER)
