name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: bash .ci/run

  electron:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - run: npx --no install-electron
      - name: Let Chromium's sandbox start on Ubuntu
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: End-to-end tests in Electron
        # One file at a time, since the windows share a clipboard and a focus.
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm test -- test/e2e --no-file-parallelism
        env:
          FISHDOWN_E2E: electron
      - name: Installers
        if: ${{ !cancelled() }}
        # The deb format demands a home page.
        run: npm run dist -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - name: Self-check of each packed app
        if: ${{ !cancelled() }}
        run: |
          shopt -s nullglob
          apps=(release/*.AppImage release/linux*-unpacked/fishdown release/*-portable.exe release/win*-unpacked/Fishdown.exe release/mac*/Fishdown.app/Contents/MacOS/Fishdown)
          test "${#apps[@]}" -gt 0
          for app in "${apps[@]}"; do
            rm -f "$RUNNER_TEMP/check.txt"
            ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} "$app" --self-check="$RUNNER_TEMP/check.txt"
            grep 'This installation works' "$RUNNER_TEMP/check.txt"
          done
        env:
          APPIMAGE_EXTRACT_AND_RUN: '1'
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: fishdown-${{ matrix.os }}
          path: release/Fishdown-*
