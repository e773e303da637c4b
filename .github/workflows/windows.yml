# Never run on Windows itself: see docs/packaging.md.
name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    runs-on: windows-2022
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11.9"
      - name: Make room for the tests' windows
        run: Set-DisplayResolution -Width 1920 -Height 1080 -Force
        shell: powershell
      - run: python tasks.py test

  executable:
    runs-on: windows-2022 # it comes with Inno Setup
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # pip clones this clone
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11.9" # the last 3.11 with binaries for Windows
      - run: python tasks.py build
      - run: python tasks.py check-bundle
        shell: bash # for the pdftotext of Git for Windows
      - name: Build the installer
        run: |
          $version = python -c "from runpy import run_path; print(run_path('solver/version.py')['__version__'])"
          & "${env:ProgramFiles(x86)}\Inno Setup 6\ISCC.exe" "/DVersion=$version" build_spec\windows\installer.iss
      - name: Install, open a project and uninstall
        run: ./build_spec/windows/try-installer.ps1 -Setup (Get-Item dist/*-setup.exe).FullName
      - run: python tasks.py check-package
      - uses: actions/upload-artifact@v4
        with:
          name: depot-planner-windows
          path: |
            dist/*.zip
            dist/*.sha256
            dist/*-setup.exe
