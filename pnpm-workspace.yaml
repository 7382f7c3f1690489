packages:
  - packages/*
  - examples
  - bench
  - reproduce
onlyBuiltDependencies:
  - esbuild
