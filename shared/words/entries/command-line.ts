import type { Entries } from '../entry'

export default {
  'app.tagline': [
    'Fishdown estimates a stock from how its catch rate falls, and says how far to trust the number.',
    'Fishdown estime un stock d’après la baisse de ses prises par unité d’effort, et dit jusqu’où s’y fier.',
  ],
  'cli.warning': ['Warning: {text}', 'Avertissement : {text}'],
  'cli.wrote': ['Wrote {file}', 'Fichier écrit : {file}'],
  'launch.electron': [
    'Fishdown is opening in Electron, as its runtime is installed.',
    'Fishdown s’ouvre dans Electron, dont l’environnement est installé.',
  ],
  'launch.browser': [
    'Fishdown is running in the browser host, as {why}: {url}',
    'Fishdown s’exécute dans le navigateur, car {why} : {url}',
  ],
  'launch.asked': ['that was asked for', 'cela a été demandé'],
  'launch.noRuntime': [
    'Electron’s runtime could not be downloaded',
    'l’environnement d’Electron n’a pas pu être téléchargé',
  ],
  'launch.notInstalled': ['Electron is not installed', 'Electron n’est pas installé'],
  'usage.answer': ['{question} Say which with {flag}.', '{question} Précisez avec {flag}.'],
  'usage.badValue': [
    '--{flag} cannot be “{value}”. Expected: {expected}',
    '--{flag} ne peut pas valoir « {value} ». Attendu : {expected}',
  ],
  'usage.needsValue': ['This needs --{flag} {expected}', 'Il faut indiquer --{flag} {expected}'],
  'usage.noFlag': [
    'This command has no option {flag}. Add --help to see its options.',
    'Cette commande n’a pas d’option {flag}. Ajoutez --help pour voir ses options.',
  ],
  'usage.noCommand': [
    '“{word}” is neither a command nor a .fishdown project. See fishdown --help.',
    '« {word} » n’est ni une commande ni un projet .fishdown. Voir fishdown --help.',
  ],
  'usage.oneFile': ['Give one data file or project.', 'Indiquez un seul fichier de données ou projet.'],
  'usage.sameFile': [
    'The report would overwrite its own data. Give --out another name.',
    'Le rapport écraserait ses propres données. Donnez un autre nom à --out.',
  ],
  'usage.chooseOne': ['Give one of: {names}.', 'Indiquez l’un de ces noms : {names}.'],
  'usage.whichItem': ['Say which with --{flag}: {names}.', 'Précisez avec --{flag} : {names}.'],
  'usage.noItems': ['There is nothing here for --{flag} to name.', 'Il n’y a rien ici que --{flag} puisse désigner.'],
  'usage.nothingToCalculate': [
    'Give a biomass and a mortality, or --rates, or --plan-stock and --plan-q.',
    'Indiquez une biomasse et une mortalité, ou --rates, ou --plan-stock et --plan-q.',
  ],
  'help.open': ['Open the app', 'Ouvrir l’application'],
  'help.fit': ['Estimate, and print the result', 'Estimer et afficher le résultat'],
  'help.reportCommand': [
    'Write a report: .pdf, .docx, .xlsx or .html',
    'Écrire un rapport : .pdf, .docx, .xlsx ou .html',
  ],
  'help.advise': ['Seasons, quota, in-season status and density', 'Saisons, quota, état en saison et densité'],
  'help.calculate': [
    'Potential yield, mortality, and the plan of an experiment',
    'Rendement potentiel, mortalité et plan d’expérience',
  ],
  'help.simulate': ['Print a simulated season as CSV', 'Afficher une saison simulée en CSV'],
  'help.example': ['Print an example as CSV', 'Afficher un exemple en CSV'],
  'help.more': [
    'Add --help to a command to see its options. Rates and shares are fractions, or percentages: 0.6 or 60%.',
    'Ajoutez --help à une commande pour voir ses options. Les taux et les parts sont des fractions ou des pourcentages : 0.6 ou 60%.',
  ],
  'help.format': ['Output format', 'Format de sortie'],
  'help.method': ['One or more of the methods below', 'Une ou plusieurs des méthodes ci-dessous'],
  'help.reason': ['Why the periods are excluded', 'Raison de l’exclusion des périodes'],
  'help.keep': [
    'Keep only the rows with these values, or with COL>=X (also >, <=, <)',
    'Ne garder que les rangées ayant ces valeurs, ou COL>=X (aussi >, <=, <)',
  ],
  'help.drop': [
    'Leave out the rows with these values, or with COL>=X',
    'Écarter les rangées ayant ces valeurs, ou COL>=X',
  ],
  'help.removalsFile': ['The table that holds the --removals column', 'Le tableau qui contient la colonne --removals'],
  'help.meanWeightFile': [
    'The table that holds the --mean-weight column',
    'Le tableau qui contient la colonne --mean-weight',
  ],
  'help.recipe': ['Apply an analysis of this project to FILE', 'Appliquer à FILE une analyse de ce projet'],
  'help.analysis': ['Which analysis of the project', 'Quelle analyse du projet'],
  'help.report': ['Which saved report of the project', 'Quel rapport enregistré du projet'],
  'help.group': ['Which group or season', 'Quel groupe ou quelle saison'],
  'help.stress': ['Add the stress cases', 'Ajouter les cas de l’épreuve de robustesse'],
  'help.out': ['The file to write', 'Le fichier à écrire'],
  'help.rates': ['Catch rates, for total mortality', 'Les PUE, pour la mortalité totale'],
  'help.times': ['Their times; 0, 1, 2… if not given', 'Leurs temps ; 0, 1, 2… par défaut'],
  'help.replicates': [
    'Give bias and coverage over this many seasons',
    'Donner le biais et la couverture sur ce nombre de saisons',
  ],
  'help.browser': [
    'Use the browser host even if Electron is there',
    'Utiliser le navigateur même si Electron est présent',
  ],
  'help.noWindow': [
    'Print the browser host’s address, and open no window',
    'Afficher l’adresse sans ouvrir de fenêtre',
  ],
  'launch.failed': ['Electron would not start', 'Electron n’a pas démarré'],
  'usage.noArea': [
    '--{flag} names “{area}”, which is no area. The areas are: {names}.',
    '--{flag} nomme « {area} », qui n’est pas une zone. Les zones sont : {names}.',
  ],
} satisfies Entries
