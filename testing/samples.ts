import path from "node:path";

export const SAMPLES = process.env.CASELOT_SAMPLES;

export const NO_SAMPLES = "skipped: set CASELOT_SAMPLES to the folder of sample files";

export const sample = (name: string) => path.join(SAMPLES ?? "", name);
