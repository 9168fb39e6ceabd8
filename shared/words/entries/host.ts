import type { Entries } from '../entry'

export default {
  'host.cannotStart': [
    'Fishdown could not start, or cannot go on',
    'Fishdown n’a pas pu démarrer, ou ne peut continuer',
  ],
  'host.projectsSafe': [
    'What was saved in your projects is not affected. If this happens again, install Fishdown again.',
    'Ce qui est enregistré dans vos projets est intact. Si cela se reproduit, réinstallez Fishdown.',
  ],
  'host.pageGone': ['The window stopped working ({reason}).', 'La fenêtre a cessé de fonctionner ({reason}).'],
  'host.pageSilent': ['The window did not finish loading.', 'La fenêtre n’a pas fini de se charger.'],
  'host.unsaved': ['Your last change has not been saved.', 'Votre dernière modification n’est pas enregistrée.'],
  'host.keepWorking': ['Go back', 'Revenir'],
  'host.closeAnyway': ['Close without it', 'Fermer sans elle'],
  'host.themeLater': [
    'Some of the window will take this theme when Fishdown next starts.',
    'Une partie de la fenêtre prendra ce thème au prochain démarrage de Fishdown.',
  ],
  'host.noDialog': [
    'The system’s file dialog could not be shown. ({detail})',
    'La boîte de dialogue du système n’a pas pu s’afficher. ({detail})',
  ],
  'host.pick.data': ['Data file', 'Fichier de données'],
  'host.pick.project': ['Fishdown project', 'Projet Fishdown'],
  'host.pick.picture': ['Picture', 'Image'],
  'host.allFiles': ['All files', 'Tous les fichiers'],
  'host.save': ['Save {file}', 'Enregistrer {file}'],
  'host.replaceTitle': ['Replace the file?', 'Remplacer le fichier ?'],
  'host.replaceAsk': [
    'There is already a file named {file}. Replacing it cannot be undone.',
    'Un fichier nommé {file} existe déjà. Son remplacement est irréversible.',
  ],
  'host.replace': ['Replace', 'Remplacer'],
  'file.isOpen': [
    '{file} is the project that is open, which is already saved. Give the copy another name or folder.',
    '{file} est le projet ouvert, qui est déjà enregistré. Donnez à la copie un autre nom ou dossier.',
  ],
  'app.savedAt': ['Saved as {path}', 'Enregistré sous {path}'],
  'app.savedBut': ['{text} — {warning}', '{text} — {warning}'],
  'app.reveal': ['Show in its folder', 'Afficher dans son dossier'],
  'app.typing': ['being edited', 'en cours de saisie'],
  'app.notCopied': [
    'The browser did not allow copying, so the clipboard is as it was.',
    'Le navigateur a refusé la copie : le presse-papiers est inchangé.',
  ],
  'backups.from': ['when it was at {path}', 'quand il était à {path}'],
  'menu.selfCheck': ['Check this installation', 'Vérifier cette installation'],
  'help.selfCheck': [
    'Checks this installation: imports, fits, saves and exports',
    'Vérifie cette installation : importe, ajuste, enregistre et exporte',
  ],
  'check.folder': ['Write in {folder}', 'Écrire dans {folder}'],
  'check.import': ['Import a CSV file and a workbook', 'Importer un fichier CSV et un classeur'],
  'check.fit': ['Fit a known example', 'Ajuster un exemple connu'],
  'check.save': ['Save an edit, and open the project again', 'Enregistrer une modification, et rouvrir le projet'],
  'check.export': ['Make a report as {format}', 'Produire un rapport en {format}'],
  'check.wrong': ['The result is not the expected one.', 'Le résultat n’est pas celui attendu.'],
  'check.notWritten': ['{file} could not be written.', '{file} n’a pas pu être écrit.'],
  'host.noCommands': [
    'This is the desktop app, which takes only a project or --self-check. The command line is installed with npm.',
    'Ceci est l’application de bureau, qui n’accepte qu’un projet ou --self-check. La ligne de commande s’installe avec npm.',
  ],
  'check.passed': ['This installation works.', 'Cette installation fonctionne.'],
  'check.failed': ['This installation has a fault.', 'Cette installation a un défaut.'],
  'export.tooManyGroups': [
    'A PDF or Word report holds at most {most:exact} groups, and this analysis has {count:exact}. Save it as Excel, or as CSV with “fishdown fit --format csv”.',
    'Un rapport PDF ou Word contient au plus {most:exact} groupes, et cette analyse en a {count:exact}. Enregistrez-le en Excel, ou en CSV avec « fishdown fit --format csv ».',
  ],
  'export.tooManyPeriods': [
    'A PDF or Word report holds at most {most:exact} periods in all, and this analysis has {count:exact}. Save it as Excel, or as CSV with “fishdown fit --format csv”.',
    'Un rapport PDF ou Word contient au plus {most:exact} périodes en tout, et cette analyse en a {count:exact}. Enregistrez-le en Excel, ou en CSV avec « fishdown fit --format csv ».',
  ],
  'app.rescued': [
    'A project’s file was deleted or written over while it was open. Your version was kept as {path}',
    'Le fichier d’un projet a été supprimé ou écrasé pendant qu’il était ouvert. Votre version est conservée sous {path}',
  ],
  'app.openRescued': ['Open my version', 'Ouvrir ma version'],
  'app.nowIn': ['Your work now goes into {path}', 'Votre travail va maintenant dans {path}'],
  'project.notThis': [
    'Another window has opened another project, so this change was not made.',
    'Une autre fenêtre a ouvert un autre projet : cette modification n’a pas été faite.',
  ],
} satisfies Entries
