name: Test

on:
  push:
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    name: Linux, ${{ matrix.name }}
    runs-on: ubuntu-latest
    # As root on Debian, the scripts install the packages that they need.
    container:
      image: debian:12
      options: --init
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - name: JDK 17
            run: test/run
          - name: JDK 25
            java: 25
            run: test/run
          - name: Metacity
            manager: metacity
            run: test/with-display mvn -B -Dquick -pl modules/x11 -am test '-Dtest=org.tkfx.x11.*Test' -Dsurefire.failIfNoSpecifiedTests=false
          - name: i3
            manager: i3
            run: test/with-display mvn -B -Dquick -pl modules/x11 -am test '-Dtest=org.tkfx.x11.*Test' -Dsurefire.failIfNoSpecifiedTests=false
          - name: input methods
            run: test/input-methods
          - name: Wine
            micromamba: true
            run: test/windows
    env:
      LANG: C.UTF-8
      TKFX_WINDOW_MANAGER: ${{ matrix.manager || 'openbox' }}
    steps:
      - name: Install Git, Maven and a font
        run: |
          apt-get update -qq
          apt-get install -y -qq ca-certificates git maven fonts-dejavu-core
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java || 17 }}
      # The cache of setup-java looks under HOME, which in a container is not root's own folder.
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-debian-${{ matrix.name }}-${{ hashFiles('**/pom.xml') }}
          restore-keys: maven-debian-
      - if: matrix.micromamba
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Test
        run: ${{ matrix.run }}

  windows:
    name: Windows
    runs-on: windows-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install the font that some tests name
        run: choco install --no-progress --yes dejavufonts
      - name: Test
        shell: cmd
        run: test\run.cmd

  macos:
    name: macOS
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install the font that some tests name
        run: brew install --cask font-dejavu
      # With CI set, the lack of an X server would fail the run.
      - name: Test
        run: env -u CI test/run
