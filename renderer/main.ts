import './app/no-eval'
import { createApp } from 'vue'
import { refresh, showError } from './app/state'
import AppShell from './shell/AppShell.vue'
import './styles/fonts.css'
import './styles/base.css'
import './styles/controls.css'

const app = createApp(AppShell)
app.config.errorHandler = showError
// A chart is drawn once, so its font must be there first.
await Promise.all([refresh().catch(showError), document.fonts.load('12px Inter').catch(() => undefined)])
app.mount('#app')
