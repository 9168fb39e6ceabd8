/** The folders of shared/. Each may import only from those before it. */
export const ROOMS = ['maths', 'words', 'table', 'reading', 'models', 'jobs', 'project', 'present', 'api']
