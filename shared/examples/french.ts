/** The examples' headers and labels in French. */
const FRENCH: Record<string, string | undefined> = {
  'Line hours': 'Heures de ligne',
  'line-hour': 'heure de ligne',
  Day: 'Jour',
  Catch: 'Prises',
  Licence: 'Permis',
  'Catch (kg)': 'Prises (kg)',
  'Catch (t)': 'Prises (t)',
  'Trap hauls': 'Casiers levés',
  'Soak days': 'Immersion (jours)',
  Year: 'Année',
  Week: 'Semaine',
  'Days fished': 'Jours de pêche',
  'Days absent': 'Jours en mer',
  Trips: 'Voyages',
  'Mean weight (g)': 'Poids moyen (g)',
  'Vessel-days': 'Jours-navires',
  'Pass 1': 'Passage 1',
  'Pass 2': 'Passage 2',
  'Pass 3': 'Passage 3',
  'Pass 4': 'Passage 4',
  Site: 'Station',
  River: 'Rivière',
  'Reach length (m)': 'Longueur du tronçon (m)',
  'Width (m)': 'Largeur (m)',
  Pass: 'Passage',
  Species: 'Espèce',
  'Length (mm)': 'Longueur (mm)',
  'Weight (g)': 'Poids (g)',
  Trout: 'Truite',
  Salmon: 'Saumon',
  Alder: 'Aulne',
  Birch: 'Bouleau',
  Mill: 'Moulin',
  Ford: 'Gué',
  Weir: 'Seuil',
  Meadow: 'Prairie',
  Bridge: 'Pont',
}

export const csvInFrench = (csv: string): string => csv.replace(/[^,\n]+/g, (cell) => FRENCH[cell] ?? cell)

/** A recipe with its columns' French names. */
export const namesInFrench = <Recipe>(recipe: Recipe): Recipe =>
  JSON.parse(JSON.stringify(recipe), (_, value: unknown) => (typeof value === 'string' && FRENCH[value]) || value)
