// Makes the deb and the portable archive from the packed folder. electron-builder's own targets download their tools;
// these need only dpkg-deb and tar.
import { execFileSync } from 'node:child_process'
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { iconPng } from './icons.js'

const { version, description, author } = JSON.parse(readFileSync('package.json', 'utf8'))
const FOLDER = 'opt/Fishdown'
const ICON_SIZES = [16, 24, 32, 48, 64, 128, 256, 512]

/** What Electron links to, less what these bring with them. The `t64` names are those of Debian 13 and Ubuntu 24.04. */
const DEPENDS = [
  'libgtk-3-0t64 | libgtk-3-0',
  'libasound2t64 | libasound2',
  'libgbm1',
  'libnss3',
  'libudev1',
  'xdg-utils',
]

const control = (kilobytes) => `Package: fishdown
Version: ${version}
Architecture: ${{ x64: 'amd64', arm64: 'arm64' }[process.arch]}
Maintainer: ${author}
Installed-Size: ${kilobytes}
Depends: ${DEPENDS.join(', ')}
Section: science
Priority: optional
Description: Stock estimates from falling catch rates
 ${description}.
`

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=Fishdown
Comment=Stock estimates from falling catch rates
Comment[fr]=Estimation d’un stock par la baisse des taux de capture
Exec=/${FOLDER}/fishdown %U
Icon=fishdown
Terminal=false
Categories=Science;Biology;
MimeType=application/x-fishdown;
StartupWMClass=fishdown
`

// A project is an SQLite file, so its type must descend from SQLite's to win over the test of its first bytes.
const FILE_TYPE = `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fishdown">
    <comment>Fishdown project</comment>
    <comment xml:lang="fr">Projet Fishdown</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="fishdown"/>
    <glob pattern="*.fishdown"/>
  </mime-type>
</mime-info>
`

const run = (command, ...words) => execFileSync(command, words, { encoding: 'utf8' })

/** It has no scripts: dpkg's triggers refresh the desktop's lists of programs, file types and icons. */
async function makeDeb(packed, path) {
  const root = mkdtempSync(`${path}-`)
  const place = (name) => (mkdirSync(dirname(join(root, name)), { recursive: true }), join(root, name))
  try {
    run('cp', '-R', packed, place(FOLDER))
    symlinkSync(`/${FOLDER}/fishdown`, place('usr/bin/fishdown'))
    writeFileSync(place('usr/share/applications/fishdown.desktop'), DESKTOP_ENTRY)
    writeFileSync(place('usr/share/mime/packages/fishdown.xml'), FILE_TYPE)
    writeFileSync(place('usr/share/doc/fishdown/copyright'), readFileSync('LICENSE'))
    for (const size of ICON_SIZES)
      writeFileSync(place(`usr/share/icons/hicolor/${size}x${size}/apps/fishdown.png`), await iconPng(size))
    const kilobytes = parseInt(run('du', '-sk', root))
    writeFileSync(place('DEBIAN/control'), control(kilobytes))
    run('chmod', '-R', 'u=rwX,go=rX', root)
    // Chromium falls back on this helper where the system denies it user namespaces, as Ubuntu 24.04 does.
    chmodSync(join(root, FOLDER, 'chrome-sandbox'), 0o4755)
    run('dpkg-deb', '--root-owner-group', '-Zxz', '-z1', '--build', root, path)
  } finally {
    await rm(root, { recursive: true, force: true })
  }
}

/** electron-builder calls this when it has finished. It returns the files that it made. */
export default async function linuxPackages({ outDir, platformToTargets }) {
  if (![...platformToTargets.keys()].some(({ name }) => name === 'linux')) return []
  const packed = join(outDir, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
  const stem = join(outDir, `Fishdown-${version}-linux-${process.arch}`)
  // Chromium's licences are 19 MB of repeated text.
  run('gzip', '-nf', join(packed, 'LICENSES.chromium.html'))
  const plain = ['--owner=0', '--group=0', '--mode=u=rwX,go=rX']
  run('tar', '-czf', `${stem}.tar.gz`, ...plain, '--transform=s,^\\.,Fishdown,S', '-C', packed, '.')
  await makeDeb(packed, `${stem}.deb`)
  return [`${stem}.tar.gz`, `${stem}.deb`]
}
