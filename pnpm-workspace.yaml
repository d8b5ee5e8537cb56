packages:
  - packages/*
  - apps/*
  - examples
  - test

ignoredBuiltDependencies:
  - esbuild
  - keytar
  - "@vscode/vsce-sign"

# pnpm reads .npmrc too, and should not fall silent with npm.
loglevel: info
