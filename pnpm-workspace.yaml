packages:
  - packages/*
  - apps/*
  - tools/*

catalog:
  "@types/node": ^20.19.0
  fast-check: ^4.3.0
  highs: ^1.15.4
  tsup: ^8.5.0
  typescript: ~5.9.3
  vitest: ^4.1.12

# Overrides .npmrc, which is meant for npm.
loglevel: info

onlyBuiltDependencies:
  - esbuild

# A native add-on that BullMQ's encoder can do without.
ignoredOptionalDependencies:
  - msgpackr-extract
