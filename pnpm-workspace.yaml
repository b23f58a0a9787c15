packages:
  - packages/*
  - tools/*
  - examples/*

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - bun
  - esbuild
