import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as glue from "@prisma/schema-engine-wasm/schema_engine_bg";
import { root } from "./steps.js";

/** The schema as the last migration left it. */
export const snapshotFile = path.join(root, "prisma/migrations/schema.snapshot");

/** @returns {string} */
export function currentSchema() {
  const folder = path.join(root, "prisma/schema");
  return readdirSync(folder)
    .sort()
    .map((name) => readFileSync(path.join(folder, name), "utf8"))
    .join("\n");
}

const names = /** @type {const} */ ({ provider: "postgres", adapterName: "none" });
const refuseQuery = () => Promise.reject(new Error("Comparing two schema texts needs no database."));
const connect = async () => ({
  ...names,
  queryRaw: async () => ({ columnNames: [], columnTypes: [], rows: [] }),
  executeRaw: async () => 0,
  executeScript: refuseQuery,
  startTransaction: refuseQuery,
  dispose: async () => {},
});

/** The engine greets a database as it starts, though a comparison of texts never reads one. */
const noDatabase = { ...names, connect, connectToShadowDb: connect };

/** Node 20 cannot import a .wasm file, so the module is linked by hand. */
async function loadEngine() {
  const bytes = readFileSync(
    path.join(root, "node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm"),
  );
  const imports = /** @type {WebAssembly.ModuleImports} */ (/** @type {unknown} */ (glue));
  const { instance } = await WebAssembly.instantiate(bytes, { "./schema_engine_bg.js": imports });
  /** @type {(exports: unknown) => void} */ (imports.__wbg_set_wasm)(instance.exports);
  /** @type {() => void} */ (instance.exports.__wbindgen_start)();
  return /** @type {typeof import("@prisma/schema-engine-wasm").SchemaEngine} */ (
    /** @type {unknown} */ (imports.SchemaEngine)
  );
}

/**
 * The SQL that turns one schema text into another; empty when they agree.
 * @param {string} from
 * @param {string} to
 * @returns {Promise<string>}
 */
export async function diffSchemas(from, to) {
  const Engine = await loadEngine();
  const adapter = bindMigrationAwareSqlAdapterFactory(noDatabase);
  const engine = await Engine.new({ datamodels: [["schema.prisma", to]] }, () => {}, adapter);
  /** @type {(content: string) => import("@prisma/schema-engine-wasm").DiffTarget} */
  const target = (content) =>
    content ? { tag: "schemaDatamodel", files: [{ path: "schema.prisma", content }] } : { tag: "empty" };
  const { stdout } = await engine.diff({
    from: target(from),
    to: target(to),
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout && !stdout.includes("empty migration") ? stdout : "";
}
