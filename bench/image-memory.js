// Asks for 40 uncached photos at once, and prints the time and the peak memory of the process that resizes them.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { commandBundle, root } from "../scripts/lib/steps.js";

// Inside the project, so that the bundle finds its packages.
const cache = path.join(root, "node_modules/.cache");
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(path.join(cache, "image-bench-"));
const data = mkdtempSync(path.join(tmpdir(), "caselot-bench-"));
try {
  await build({
    ...commandBundle,
    entryPoints: ["bench/lib/resize-photos.ts"],
    outdir: folder,
    outExtension: { ".js": ".mjs" },
  });
  // Each step has a process of its own, so that one's peak is not counted in the next.
  for (const step of ["prepare", "jpeg", "webp", "avif"]) {
    execFileSync(process.execPath, [path.join(folder, "resize-photos.mjs"), step], {
      env: { ...process.env, CASELOT_DATA_DIR: data },
      stdio: "inherit",
    });
  }
} finally {
  for (const one of [folder, data]) rmSync(one, { recursive: true });
}
