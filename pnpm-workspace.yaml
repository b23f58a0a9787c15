packages:
  - packages/*
  - tools/*
  - examples/*
  # Their tests install these from packed tarballs.
  - '!examples/next-app'
  - '!examples/vue-app'

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - bun
  - esbuild

# The older calendar packages are plain JSON and never load their peer. `overrides` in package.json tells npm the same.
peerDependencyRules:
  allowedVersions:
    cldr-dates-full: '48'
