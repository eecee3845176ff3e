import fc from "fast-check";

// A fixed seed makes a failure repeat. Set CASELOT_TEST_SEED to explore further.
fc.configureGlobal({ seed: Number(process.env.CASELOT_TEST_SEED ?? 20261220), numRuns: 300 });
