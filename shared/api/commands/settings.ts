import * as z from 'zod'
import { LANGUAGES } from '../../words/message'

/** What the app remembers between runs, outside any project. A damaged value falls back to its default. */
export const appSettingsSchema = z.object({
  /** Null follows the system. */
  language: z.enum(LANGUAGES).nullable().catch(null),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  recent: z.array(z.string()).catch([]),
  /** Projects that the user took off the list. Their files stay. */
  hidden: z.array(z.string()).catch([]),
  /** A project that was made to keep work whose own file was deleted or written over, until the user has been told. */
  rescued: z.string().nullable().catch(null),
  /** The project that was open, and the item that was shown. */
  reopen: z.string().nullable().catch(null),
  shown: z.string().nullable().catch(null),
  /** The folder in which each kind of file dialog was last used. */
  folders: z.record(z.string(), z.string()).catch({}),
  window: z
    .object({
      x: z.number(),
      y: z.number(),
      width: z.number().min(400),
      height: z.number().min(300),
      maximized: z.boolean(),
    })
    .nullable()
    .catch(null),
})

export type AppSettings = z.infer<typeof appSettingsSchema>
