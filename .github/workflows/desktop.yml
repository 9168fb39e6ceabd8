name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: What the tests need of a desktop
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          sudo apt-get update
          sudo apt-get install -y xvfb openbox xdotool x11-utils x11-apps libglib2.0-bin desktop-file-utils
      - run: bash .ci/run
      - run: npm run dist
      - uses: actions/upload-artifact@v4
        with:
          name: fishdown-linux
          path: release/Fishdown-*

  windows-and-macos:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, macos-15-intel]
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
      - name: End-to-end tests in Electron
        # One file at a time, since the windows share a clipboard and a focus.
        run: npm test -- test/e2e --no-file-parallelism
        env:
          FISHDOWN_E2E: electron
      - name: Installers
        if: ${{ !cancelled() }}
        run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - name: Self-check of each packed app
        if: ${{ !cancelled() }}
        run: |
          shopt -s nullglob
          apps=(release/*-portable.exe release/win*-unpacked/Fishdown.exe release/mac*/Fishdown.app/Contents/MacOS/Fishdown)
          test "${#apps[@]}" -gt 0
          for app in "${apps[@]}"; do
            rm -f "$RUNNER_TEMP/check.txt"
            "$app" --self-check="$RUNNER_TEMP/check.txt"
            grep 'This installation works' "$RUNNER_TEMP/check.txt"
          done
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: fishdown-${{ matrix.os }}
          path: release/Fishdown-*
