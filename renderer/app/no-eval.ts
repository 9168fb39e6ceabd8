import { config } from 'zod'

// The content policy forbids generated code, which zod would otherwise try when its first schema is made.
config({ jitless: true })
