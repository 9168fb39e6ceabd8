// Electron itself, with its file dialogs answered by the test.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { scratch } from '../cli'
import { SIZE } from './browser'

export async function inElectron(home, args) {
  const electron = await _electron.launch({
    args: ['.', '--lang=en-CA', ...args],
    env: { ...process.env, FISHDOWN_HOME: home },
  })
  const page = await electron.firstWindow()
  await page.setViewportSize(SIZE)
  const answerWith = (path) =>
    electron.evaluate(({ dialog }, filePath) => {
      dialog.showOpenDialog = dialog.showSaveDialog = async () => ({ canceled: false, filePath, filePaths: [filePath] })
      dialog.showMessageBox = async () => ({ response: 1 })
    }, path)
  await answerWith('')
  return {
    page,
    open: () => page.waitForLoadState(),
    stop: () => electron.close(),
    clipboard: () =>
      electron.evaluate(async ({ clipboard }) => ({
        types: (await clipboard.read()).flatMap((item) => item.types).filter((type) => type.startsWith('image')),
        text: await clipboard.readText(),
      })),
    setClipboard: (text) => electron.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text),
    paste: () => page.keyboard.press('ControlOrMeta+v'),
    nativeMenu: (label) =>
      electron.evaluate(
        ({ Menu }, wanted) =>
          Menu.getApplicationMenu()
            .items.flatMap((menu) => menu.submenu.items)
            .find((item) => item.label === wanted)
            .click(),
        label,
      ),
    async pick(start, name, content) {
      const path = join(scratch(), name)
      writeFileSync(path, content)
      await answerWith(path)
      await start()
    },
    async download(start) {
      const folder = scratch()
      await answerWith(join(folder, 'saved'))
      await start()
      await page.getByText(folder).waitFor({ timeout: 60_000 })
      return readFileSync(join(folder, readdirSync(folder)[0]))
    },
  }
}
