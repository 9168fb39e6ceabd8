import type { Entries } from '../entry'

export default {
  'file.busy': [
    'Another program is using {file}. Try again in a moment.',
    'Un autre programme utilise {file}. Réessayez dans un instant.',
  ],
  'file.changed': [
    '{file} was changed by someone else while it was open here, so nothing was written over it.',
    '{file} a été modifié ailleurs pendant qu’il était ouvert ici ; rien n’a donc été écrasé.',
  ],
  'file.damaged': ['{file} is damaged and was left untouched.', '{file} est endommagé et n’a pas été modifié.'],
  'file.exists': ['There is already a file named {file}.', 'Un fichier nommé {file} existe déjà.'],
  'file.full': [
    'The disk is full, so {file} could not be saved.',
    'Le disque est plein : {file} n’a pas pu être enregistré.',
  ],
  'file.gone': [
    '{file} or its folder cannot be found. It may have been moved, or be on a drive that is not connected.',
    '{file} ou son dossier est introuvable. Il a peut-être été déplacé, ou se trouve sur un lecteur débranché.',
  ],
  'file.isFolder': ['{file} is a folder, not a file.', '{file} est un dossier, non un fichier.'],
  'file.locked': ['{file} is already open in Fishdown on {host}.', '{file} est déjà ouvert dans Fishdown sur {host}.'],
  'file.newer': [
    '{file} was saved by a newer Fishdown (format {version}) and was left untouched. Update Fishdown to open it.',
    '{file} provient d’un Fishdown plus récent (format {version}) et n’a pas été modifié. Mettez Fishdown à jour pour l’ouvrir.',
  ],
  'file.notProject': ['{file} is not a Fishdown project.', '{file} n’est pas un projet Fishdown.'],
  'file.readOnly': [
    '{file} or its folder is read-only or not yours to use, so nothing can be saved there.',
    '{file} ou son dossier est en lecture seule ou inaccessible : rien ne peut y être enregistré.',
  ],
  'file.unreachable': ['The disk would not read or write {file}.', 'Le disque n’a pas pu lire ou écrire {file}.'],
  'project.none': ['No project is open.', 'Aucun projet n’est ouvert.'],
  'project.noItem': ['That item is no longer in the project.', 'Cet élément n’est plus dans le projet.'],
  'job.cancelled': ['Cancelled.', 'Annulé.'],
  'app.bug': [
    'Fishdown met a fault of its own. Your saved work is safe. ({detail})',
    'Fishdown a rencontré une erreur interne. Votre travail enregistré est intact. ({detail})',
  ],
  'edit.lastColumn': ['A table needs at least one column.', 'Un tableau doit garder au moins une colonne.'],
  'edit.nameTaken': ['There is already a column named “{name}”.', 'Une colonne nommée « {name} » existe déjà.'],
  'edit.noColumn': ['That column is no longer in the table.', 'Cette colonne n’est plus dans le tableau.'],
  'edit.tooManyRows': [
    'A table can hold {most:exact} rows at most.',
    'Un tableau peut contenir au plus {most:exact} rangées.',
  ],
  'edit.tooWide': [
    'The block is {count:# column|# columns} too wide to fit here, so nothing was pasted. Insert columns, or paste further left.',
    'Le bloc a {count:# colonne|# colonnes} de trop ; rien n’a été collé. Insérez des colonnes ou collez plus à gauche.',
  ],
  'export.tooLong': [
    'An Excel sheet holds {most:exact} rows at most. Export this table as CSV.',
    'Une feuille Excel contient au plus {most:exact} rangées. Exportez ce tableau en CSV.',
  ],
  'kind.dataset': ['dataset', 'jeu de données'],
  'kind.analysis': ['analysis', 'analyse'],
  'kind.report': ['report', 'rapport'],
  'kind.worksheet': ['worksheet', 'feuille de calcul'],
  'type.number': ['Number', 'Nombre'],
  'type.date': ['Date', 'Date'],
  'type.text': ['Text', 'Texte'],
  'history.when': ['When', 'Quand'],
  'history.what': ['Change', 'Modification'],
  'history.empty': ['(empty)', '(vide)'],
  'history.cell': ['row {row:plain}, {column}: {from} → {to}', 'rangée {row:plain}, {column} : {from} → {to}'],
  'history.more': ['and {count:# more cell|# more cells}', 'et {count:# autre cellule|# autres cellules}'],
  'project.setElsewhere': [
    'This setting was changed in another window. It is now shown as it was saved there: set it again if you wish.',
    'Ce réglage a été modifié dans une autre fenêtre. Il est maintenant affiché tel quel : modifiez-le de nouveau au besoin.',
  ],
  'history.deleteRows': [
    'Deleted {count:# row|# rows} from row {row:plain}, starting with: {values}',
    'Suppression de {count:# rangée|# rangées} à partir de la rangée {row:plain}, commençant par : {values}',
  ],
  'history.insertRows': [
    'Inserted {count:# row|# rows} at row {row:plain}',
    'Insertion de {count:# rangée|# rangées} à la rangée {row:plain}',
  ],
  'history.insertColumn': ['Inserted column “{name}” ({type})', 'Insertion de la colonne « {name} » ({type})'],
  'history.changeColumn': [
    'Column “{column}” became “{name}” ({type})',
    'La colonne « {column} » est devenue « {name} » ({type})',
  ],
  'history.deleteColumn': ['Deleted column “{column}”', 'Suppression de la colonne « {column} »'],
  'history.sort': ['Sorted by “{column}”', 'Tri selon « {column} »'],
  'history.append': ['Merged in {file} (SHA-256 {sha256})', 'Fusion de {file} (SHA-256 {sha256})'],
  'history.restore': ['Restored the imported values', 'Rétablissement des valeurs importées'],
  'history.created': ['Added {kind} “{name}”', 'Ajout : {kind} « {name} »'],
  'history.deleted': ['Deleted {kind} “{name}”', 'Suppression : {kind} « {name} »'],
  'history.entries': ['{count:# entry|# entries}', '{count:# entrée|# entrées}'],
  'history.changed': ['{label}: changed', '{label} : modification'],
  'history.replace': [
    '{column}: {from} → {to}, in {count:# row|# rows}',
    '{column} : {from} → {to}, dans {count:# rangée|# rangées}',
  ],
} satisfies Entries
