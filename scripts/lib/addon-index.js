import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Each part has its own index, so that a shopper's browser never loads an add-on's back office. */
const PARTS = [
  { index: "manifests", file: "manifest.ts", type: "Manifest", from: "@/kit" },
  { index: "shop", file: "shop.tsx", type: "ShopViews", from: "@/kit/shop" },
  { index: "admin", file: "admin.tsx", type: "AdminViews", from: "@/kit/admin" },
  { index: "blocks", file: "blocks.tsx", type: "BlockViews", from: "@/kit/shop" },
];

/**
 * Lists the folders in addons/ for the bundlers, which is how the core finds add-ons without naming any.
 * @param {string} root
 * @returns {void}
 */
export function writeAddonIndex(root) {
  const folder = path.join(root, "addons");
  mkdirSync(path.join(folder, "generated"), { recursive: true });
  const names = readdirSync(folder)
    .filter((name) => !name.startsWith("_") && existsSync(path.join(folder, name, "manifest.ts")))
    .sort();
  const misnamed = names.find((name) => !/^[a-z][a-z\d_-]{1,39}$/.test(name));
  if (misnamed)
    throw new Error(`addons/${misnamed}: an add-on's name is 2 to 40 lower-case letters, digits, - and _.`);
  for (const { index, file, type, from } of PARTS) {
    const having = names.filter((name) => existsSync(path.join(folder, name, file)));
    const list =
      index === "manifests"
        ? `export const manifests: ${type}[] = [${having.map((name, at) => `{ ...addon${at}, name: "${name}" }`).join(", ")}];`
        : `export const ${index}Views: Record<string, ${type}> = { ${having.map((name, at) => `"${name}": addon${at}`).join(", ")} };`;
    const text = [
      `import type { ${type} } from "${from}";`,
      ...having.map((name, at) => `import addon${at} from "../${name}/${path.parse(file).name}";`),
      `\n${list}\n`,
    ].join("\n");
    const target = path.join(folder, "generated", `${index}.ts`);
    if (!existsSync(target) || readFileSync(target, "utf8") !== text) writeFileSync(target, text);
  }
}
