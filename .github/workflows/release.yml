# Builds and tests a binary on each platform, then packs them into one tarball to publish.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  prebuild:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Debian 12's glibc is old enough for the binary to load wherever Node 20 does.
          - { os: ubuntu-24.04, container: 'node:20-bookworm' }
          - { os: ubuntu-24.04-arm, container: 'node:20-bookworm' }
          - { os: macos-15 }
          - { os: macos-15-intel }
          - { os: windows-2022 }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci --ignore-scripts
      - run: node scripts/setup.js --typescript-only
      - run: npm run prebuilds
      - name: Test the binary that will ship
        run: npx vitest run test/subjects/geodetic test/subjects/frames test/subjects/projection test/subjects/datum test/subjects/crs test/subjects/geoid test/subjects/inertial test/subjects/navigation test/subjects/rotation test/subjects/spatial test/subjects/circular test/fuzz test/runtime/engines
      - uses: actions/upload-artifact@v4
        with:
          name: prebuild-${{ matrix.os }}
          path: prebuilds

  pack:
    needs: prebuild
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          pattern: prebuild-*
          merge-multiple: true
          path: prebuilds
      - run: npm ci --ignore-scripts
      - run: node scripts/check-libraries.js
      - run: node scripts/setup.js --typescript-only
      - name: Check that the WebAssembly module is that of these sources
        run: node --no-addons dist/cli/main.js info | grep 'Back end *wasm'
      - run: npm pack --ignore-scripts
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: pelorus-*.tgz
