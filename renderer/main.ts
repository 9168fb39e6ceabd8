import './app/no-eval'
import { createApp } from 'vue'
import { refresh, showError } from './app/state'
import AppShell from './shell/AppShell.vue'
import './styles/base.css'
import './styles/controls.css'

const app = createApp(AppShell)
app.config.errorHandler = showError
await refresh().catch(showError)
app.mount('#app')
