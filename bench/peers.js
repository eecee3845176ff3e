// Runs Caselot beside Vendure and bare node:http. docs/performance.md has the method: npm run bench -- --help
import path from "node:path";
import { pathToFileURL } from "node:url";
import { commandBundle, prepareCommand, prepareTools, prepareWebsite, root } from "../scripts/lib/steps.js";

process.env.CASELOT_ROOT = root;
await prepareTools();
await prepareCommand();
await prepareWebsite();
// Inside the project, so that the bundle finds its packages.
const outdir = path.join(root, "node_modules/.cache/bench");
const { build } = await import("esbuild");
await build({
  ...commandBundle,
  entryPoints: ["bench/peers/main.ts"],
  outdir,
  outExtension: { ".js": ".mjs" },
});
await import(pathToFileURL(path.join(outdir, "main.mjs")).href);
