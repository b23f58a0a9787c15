import fc from 'fast-check';

// Property tests are seeded and quick. `pnpm fuzz` sets these two for a long run on another seed.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
