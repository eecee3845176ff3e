import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { runOrExplain } from "./lib/run.js";
import { prepareSources, prepareTools } from "./lib/steps.js";

await runOrExplain(async () => {
  const name = process.argv[2] ?? "";
  if (!/^[a-z0-9_]+$/.test(name)) throw new Error("Name the migration: npm run migration -- add_wishlists");
  await prepareTools();
  // It imports packages that may only just have been installed.
  const { currentSchema, diffSchemas, snapshotFile } = await import("./lib/schema-diff.js");
  const schema = currentSchema();
  const sql = await diffSchemas(existsSync(snapshotFile) ? readFileSync(snapshotFile, "utf8") : "", schema);
  const time = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const folder = path.join(path.dirname(snapshotFile), `${time}_${name}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "migration.sql"), sql);
  writeFileSync(snapshotFile, schema);
  // Otherwise the editor's types and a single test run would go on using the old database client.
  await prepareSources();
  console.log(
    `Wrote ${path.relative(process.cwd(), folder)}/migration.sql${sql ? "" : ", empty for your own SQL"}.`,
  );
});
