#!/usr/bin/env node
import { runOrExplain } from "../scripts/lib/run.js";
import { prepareCommand, root } from "../scripts/lib/steps.js";

process.env.CASELOT_ROOT = root;
await runOrExplain(prepareCommand);
await import(new URL("../dist/caselot.js", import.meta.url).href);
