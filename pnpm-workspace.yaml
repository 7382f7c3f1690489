packages:
  - packages/*
  - examples
  - bench
  - reproduce
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - msgpackr-extract
