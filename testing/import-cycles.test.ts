import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

type ImportGraph = Map<string, string[]>;

const ROOT = path.join(import.meta.dirname, "..");
const FOLDERS = "addons app bin cli components kit messages modules platform scripts server testing".split(
  " ",
);
const ENDINGS = ["", ".ts", ".tsx", ".js", "/index.ts", "/index.tsx"];

function sourcesIn(folder: string): string[] {
  return readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`)
    .filter((file) => /\.(tsx?|js)$/.test(file) && !/\/(generated|node_modules)\//.test(file));
}

/** Which of our files each one imports, counting imports of types and dynamic imports. */
function readImportGraph(): ImportGraph {
  const files = new Set(FOLDERS.flatMap(sourcesIn));
  const resolve = (importer: string, specifier: string): string[] => {
    if (!/^(\.|@\/)/.test(specifier)) return [];
    const target = specifier.startsWith("@/")
      ? specifier.slice(2)
      : path.posix.join(importer, "..", specifier);
    return ENDINGS.map((ending) => target + ending)
      .filter((file) => files.has(file))
      .slice(0, 1);
  };
  const importsOf = (file: string): string[] => {
    const { importedFiles } = ts.preProcessFile(readFileSync(path.join(ROOT, file), "utf8"));
    return importedFiles.flatMap(({ fileName }) => resolve(file, fileName));
  };
  return new Map([...files].map((file) => [file, importsOf(file)]));
}

function findCycles(graph: ImportGraph): string[] {
  const cycles = new Set<string>();
  const visited = new Set<string>();
  function visit(file: string, trail: string[]): void {
    if (trail.includes(file)) cycles.add([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of graph.get(file) ?? []) visit(imported, [...trail, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return [...cycles];
}

test("a cycle is reported with the files on it, and a shared import is not a cycle", () => {
  const graph = new Map(Object.entries({ a: ["b", "d"], b: ["c", "d"], c: ["b"], d: [] }));
  expect(findCycles(graph)).toEqual(["b → c → b"]);
});

test("no source file imports itself, directly or through others", () => {
  const graph = readImportGraph();
  expect(graph.get("server/serve.ts")).toContain("server/route.ts");
  expect(findCycles(graph)).toEqual([]);
});
