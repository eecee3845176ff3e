import { existsSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { run } from "@/scripts/lib/run.js";
import { root } from "@/scripts/lib/steps.js";
import { vendureExport } from "./catalogue";
import { FOLDER, type Served, startServer, type Workspace } from "./workspace";

export const VENDURE_PORT = 3952;
const PACKAGE = path.join(root, "bench/vendure");

const settings = (url: string): Record<string, string> => ({
  DATABASE_URL: url,
  PORT: String(VENDURE_PORT),
  BENCH_FOLDER: FOLDER,
  VENDURE_DISABLE_TELEMETRY: "true",
});

export async function startVendure(workspace: Workspace, products: number): Promise<Served> {
  if (!existsSync(path.join(PACKAGE, "node_modules")))
    await run("npm", ["ci"], { cwd: PACKAGE, quiet: true });
  const url = await workspace.copyOf(`vendure_${products}`, async (empty) => {
    const file = path.join(FOLDER, "vendure.csv");
    await writeFile(file, vendureExport(products));
    await run(process.execPath, ["seed.js", file, "--create"], { cwd: PACKAGE, env: settings(empty) });
  });
  await rm(path.join(FOLDER, "vendure-assets/cache"), { recursive: true, force: true });
  return startServer([path.join(PACKAGE, "serve.js")], settings(url));
}
