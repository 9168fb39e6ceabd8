import type { Entries } from '../entry'

export default {
  'merge.title': ['Merge {name} into {dataset}', 'Fusionner {name} dans {dataset}'],
  'merge.dropHere': ['Drop files to merge them into {name}', 'Déposez des fichiers pour les fusionner dans {name}'],
  'merge.accept': ['Merge', 'Fusionner'],
  'merge.skip': ['Skip this file', 'Passer ce fichier'],
  'merge.apart': ['Import as a new table', 'Importer dans un nouveau tableau'],
  'merge.waiting': [
    '{count:# more file waits|# more files wait}.',
    '{count:# autre fichier attend|# autres fichiers attendent}.',
  ],
  'merge.counts': [
    'Rows: {added} new, {changed} changed, {same} the same.',
    'Rangées nouvelles : {added}; modifiées : {changed}; identiques : {same}.',
  ],
  'merge.open': [
    'Answer the questions about this file before it is merged.',
    'Répondez aux questions sur ce fichier avant de le fusionner.',
  ],
  'merge.changedRows': ['Changed rows', 'Rangées modifiées'],
  'merge.correctOrAdd': [
    '{count:# row has|# rows have} the same {key} as others, but other figures. Are they corrections?',
    '{count:# rangée a|# rangées ont} les mêmes valeurs de {key} que d’autres, mais d’autres chiffres. S’agit-il de corrections ?',
  ],
  'merge.replace': ['Replace the old rows', 'Remplacer les anciennes'],
  'merge.keep': ['Keep the old rows', 'Garder les anciennes'],
  'merge.add': ['Count both', 'Compter les deux'],
  'merge.takeSame': [
    'Add the {count:identical row|# identical rows} again',
    'Ajouter de nouveau {count:la rangée identique|les # rangées identiques}',
  ],
  'merge.outdated': [
    '{count:# row was|# rows were} imported before, and later corrected or deleted. {count:It is|They are} left out.',
    '{count:# rangée déjà importée a été corrigée ou supprimée depuis. Elle est écartée|# rangées déjà importées ont été corrigées ou supprimées depuis. Elles sont écartées}.',
  ],
  'merge.takeOutdated': [
    'Undo corrections and deletions made since',
    'Revenir sur les corrections et suppressions faites depuis',
  ],
  'merge.clashing': [
    'Some new rows have the same {key} (lines {lines}). All will count.',
    'Des rangées nouvelles ont les mêmes valeurs de {key} (lignes {lines}). Toutes compteront.',
  ],
  'merge.absent': [
    'The file repeats most of the dataset, but lacks {count:# row|# rows} of it: {rows}. Any that was withdrawn, or whose date or name was corrected, still counts until you delete it.',
    'Le fichier reprend presque tout le jeu de données, sauf {count:# rangée|# rangées} : {rows}. Une rangée retirée, ou dont la date ou le nom a été corrigé, compte tant que vous ne la supprimez pas.',
  ],
  'merge.key': ['Rows are matched on', 'Rangées appariées selon'],
  'merge.noKey': [
    'No column says which row is which, so a corrected row would count twice.',
    'Aucune colonne n’identifie les rangées : une rangée corrigée compterait deux fois.',
  ],
  'merge.columns': ['Where each column goes', 'Destination des colonnes'],
  'merge.newColumn': ['(a new column)', '(une nouvelle colonne)'],
  'merge.matched': ['“{from}” goes into “{to}”.', '« {from} » va dans « {to} ».'],
  'merge.converted': [
    '“{from}” goes into “{to}”, converted from {unit} to {into}.',
    '« {from} » va dans « {to} », après conversion de {unit} en {into}.',
  ],
  'merge.asItStands': [
    '“{from}” goes into “{to}” unconverted. Check that their unit is the same.',
    '« {from} » va dans « {to} » sans conversion. Vérifiez que leur unité est la même.',
  ],
  'merge.sameUnit': [
    'Does “{from}” hold the same thing as “{to}”, in the same unit?',
    '« {from} » contient-elle la même chose que « {to} », dans la même unité ?',
  ],
  'merge.newColumns': [
    '{count:This column is|These columns are} new, and will be added: {names}.',
    '{count:Cette colonne est nouvelle et sera ajoutée|Ces colonnes sont nouvelles et seront ajoutées} : {names}.',
  ],
  'merge.missingColumns': [
    'The file lacks {count:this column|these columns}, which will be empty in its new rows: {names}.',
    'Il manque au fichier {count:cette colonne, qui restera vide|ces colonnes, qui resteront vides} : {names}.',
  ],
  'merge.names': ['Names not seen before', 'Noms jamais vus'],
  'merge.name': ['{column}: {from} ({rows:# row|# rows})', '{column} : {from} ({rows:# rangée|# rangées})'],
  'merge.moreNames': [
    '{count:# more is|# more are} taken as new.',
    '{count:# autre est tenu pour nouveau|# autres sont tenus pour nouveaux}.',
  ],
  'merge.isItKnown': [
    'The file has “{from}” under “{column}”. Is it “{likeliest}”?',
    'Le fichier porte « {from} » sous « {column} ». S’agit-il de « {likeliest} » ?',
  ],
  'merge.newName': ['As written', 'Tel qu’écrit'],
  'merge.likeliest': ['{name} (likeliest)', '{name} (le plus probable)'],
  'merge.readAs': ['“{from}” read as “{to}”', '« {from} » lu comme « {to} »'],
  'merge.rows': ['Changed and new rows', 'Rangées modifiées et nouvelles'],
  'merge.take': ['Take line {line:plain}', 'Prendre la ligne {line:plain}'],
  'merge.new': ['New', 'Nouvelle'],
  'merge.changed': ['Changed', 'Modifiée'],
  'merge.moreRows': [
    '{count:# more row is|# more rows are} not shown.',
    '{count:# autre rangée n’est pas montrée|# autres rangées ne sont pas montrées}.',
  ],
  'remedy.dropRows': [
    'Remove the {count:repeated row|# repeated rows}',
    'Supprimer {count:la rangée répétée|les # rangées répétées}',
  ],
} satisfies Entries
