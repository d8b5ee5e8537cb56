packages:
  - packages/*
  - apps/*
  - examples
  - test

ignoredBuiltDependencies:
  - esbuild
  - keytar
  - "@vscode/vsce-sign"
