import { openDialog } from '../app/dialogs'
import { change, project } from '../app/state'
import WhichProjectDialog from './WhichProjectDialog.vue'

/** Where a project with work in it is open, asks whether new data go into it or into a new one. False if the user gives up. */
export async function chooseProjectFor(name: string): Promise<boolean> {
  if (!project.value?.items.length) return true
  const answer = await openDialog<'new' | 'open'>(WhichProjectDialog, { name, open: project.value.name })
  if (answer === 'new') await change('project.new', { name })
  return answer !== undefined
}
