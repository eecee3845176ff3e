#!/usr/bin/env node
import path from "node:path";
import { pathToFileURL } from "node:url";
import { workingCopyOf } from "../scripts/lib/installed.js";
import { runOrExplain } from "../scripts/lib/run.js";

await runOrExplain(async () => {
  process.env.CASELOT_ROOT = await workingCopyOf(path.resolve(import.meta.dirname, ".."));
});

/** @param {string} file */
const load = (file) => import(pathToFileURL(path.join(process.env.CASELOT_ROOT ?? "", file)).href);

await runOrExplain((await load("scripts/lib/steps.js")).prepareCommand);
await load("dist/caselot.js");
