import type { Entries } from '../entry'

export default {
  'computed.fault': [
    '“{name}” = {formula} cannot be computed. {cause}',
    '« {name} » = {formula} ne peut pas être calculée. {cause}',
  ],
  'computed.noName': ['A computed column needs a name.', 'Une colonne calculée doit avoir un nom.'],
  'computed.colon': [
    'The name “{name}” cannot start with a colon.',
    'Le nom « {name} » ne peut pas commencer par un deux-points.',
  ],
  'computed.nameTaken': [
    'There is already a column “{name}”. Give the computed column another name.',
    'Il y a déjà une colonne « {name} ». Donnez un autre nom à la colonne calculée.',
  ],
  'computed.line': ['Computed column {name}', 'Colonne calculée {name}'],
  'computed.add': ['Add a computed column…', 'Ajouter une colonne calculée…'],
  'computed.title': ['Computed column', 'Colonne calculée'],
  'computed.edit': ['Edit…', 'Modifier…'],
  'computed.inUse': ['In use', 'Utilisée'],
  'computed.inUseHint': [
    'It can be removed once no role, filter or formula uses it.',
    'Elle pourra être retirée quand aucun rôle, filtre ou formule ne l’utilisera.',
  ],
  'computed.nameHint': [
    'A unit in the name sets its unit, as in Catch (kg).',
    'Une unité dans le nom fixe son unité, comme dans Prises (kg).',
  ],
  'computed.formula': ['Formula', 'Formule'],
  'computed.formulaHint': [
    'Numbers, columns, + - * / and parentheses, as in [Baskets] * 25.',
    'Nombres, colonnes, + - * / et parenthèses, comme dans [Paniers] * 25.',
  ],
  'computed.insert': ['Insert a column', 'Insérer une colonne'],
  'help.compute': ['A computed column, such as Weight=[Baskets]*25', 'Une colonne calculée, comme Poids=[Paniers]*25'],

  'formula.empty': ['The formula is empty.', 'La formule est vide.'],
  'formula.tooLong': [
    'A formula may have {most:exact} characters at most.',
    'Une formule compte au plus {most:exact} caractères.',
  ],
  'formula.comma': [
    'Write numbers with a decimal point and no comma, as in 2.5.',
    'Écrivez les nombres avec un point décimal et sans virgule, comme 2.5.',
  ],
  'formula.brackets': ['A square bracket has no partner.', 'Un crochet n’est pas apparié.'],
  'formula.parentheses': ['A parenthesis has no partner.', 'Une parenthèse n’est pas appariée.'],
  'formula.sign': [
    '“{sign}” has no meaning here. Use numbers, [columns], + - * / and parentheses.',
    '« {sign} » n’a pas de sens ici. Utilisez des nombres, des [colonnes], + - * / et des parenthèses.',
  ],
  'formula.function': [
    'A formula has no functions. Put one of + - * / before the parenthesis, or the whole of a column’s name in square brackets.',
    'Une formule n’a pas de fonctions. Mettez l’un de + - * / avant la parenthèse, ou tout le nom de la colonne entre crochets.',
  ],
  'formula.syntax': [
    'An operator or a value is missing. Join numbers and [columns] with + - * /.',
    'Il manque un opérateur ou une valeur. Reliez les nombres et les [colonnes] par + - * /.',
  ],
  'formula.byZero': [
    'At {place} there is a division by zero. Mend that row, or filter it out.',
    'À la {place}, il y a une division par zéro. Corrigez cette rangée ou écartez-la par un filtre.',
  ],
  'formula.overflow': ['At {place} the result is too large.', 'À la {place}, le résultat est trop grand.'],

  'compare.needsNumber': [
    'The filter on “{column}” needs a number such as 1500 or 2.5, not “{value}”.',
    'Le filtre sur « {column} » demande un nombre comme 1500 ou 2,5, et non « {value} ».',
  ],
  'compare.needsDate': [
    'The filter on “{column}” needs a date such as 2024-06-30, or a year, not “{value}”.',
    'Le filtre sur « {column} » demande une date comme 2024-06-30, ou une année, et non « {value} ».',
  ],
  'compare.missingLeftOut': [
    'The filter on “{column}” finds no value in {count:# row, which is|# rows, which are} among those left out.',
    'Le filtre sur « {column} » ne trouve pas de valeur dans {count:# rangée, qui est écartée|# rangées, qui sont écartées}.',
  ],
  'compare.missingKept': [
    'The filter on “{column}” finds no value in {count:# row, and keeps it|# rows, and keeps them}.',
    'Le filtre sur « {column} » ne trouve pas de valeur dans {count:# rangée, et la garde|# rangées, et les garde}.',
  ],
  'compare.condition': ['Condition on {column}', 'Condition sur {column}'],
  'compare.oneOf': ['is one of', 'est parmi'],
  'compare.number.>=': ['is at least', 'vaut au moins'],
  'compare.number.>': ['is more than', 'vaut plus de'],
  'compare.number.<=': ['is at most', 'vaut au plus'],
  'compare.number.<': ['is less than', 'vaut moins de'],
  'compare.date.>=': ['is on or after', 'à partir du'],
  'compare.date.>': ['is after', 'après le'],
  'compare.date.<=': ['is on or before', 'jusqu’au'],
  'compare.date.<': ['is before', 'avant le'],

  'paste.column': ['Column {number:plain}', 'Colonne {number:plain}'],
  'paste.dates': ['Which dates are these?', 'De quelles dates s’agit-il ?'],
  'paste.isHeader': ['Is the first line a header?', 'La première ligne est-elle un en-tête ?'],
  'paste.headers': [
    'It reads: {headers}. The columns here are: {present}.',
    'Elle contient : {headers}. Les colonnes sont ici : {present}.',
  ],
  'paste.rename': ['Name the columns by it', 'En nommer les colonnes'],
  'paste.leaveOut': ['Leave it out', 'L’écarter'],
  'paste.asData': ['Paste it as data', 'La coller comme données'],
  'paste.added': ['{count:column|columns} added: {names}', '{count:colonne ajoutée|colonnes ajoutées} : {names}'],
} satisfies Entries
