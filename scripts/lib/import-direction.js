import { readFileSync } from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");

/** @type {Record<string, string[]>} */
const WINGS = JSON.parse(readFileSync(path.join(root, "modules/wings.json"), "utf8"));

/** A layer may import itself and those with a lower number. */
const layers = new Map(
  Object.entries({ platform: 0, modules: 1, components: 2, kit: 3, app: 4, addons: 4, server: 4, cli: 5 }),
);

const FOR_SHOPPERS =
  /^(app\/\(shop\)|components\/(shop|blocks|ui))\/|^(kit\/(shop|client)|addons\/[^/]+\/(shop|blocks))\.tsx?$/;
const FOR_STAFF = /^(app|components|kit)\/admin\b/;

/** Every module, as "wing/name", in the order in which they may import one another. */
export const moduleOrder = Object.entries(WINGS).flatMap(([wing, modules]) =>
  modules.map((name) => `${wing}/${name}`),
);

/**
 * @param {string} file A path below modules/.
 * @returns {string}
 */
const moduleOf = (file) => file.split("/").slice(1, 3).join("/");

/**
 * @param {string} own
 * @param {string} target
 * @returns {string | undefined}
 */
function moduleProblem(own, target) {
  const unlisted = [own, target].find((name) => !moduleOrder.includes(name));
  if (unlisted) return `Give modules/${unlisted} its place in modules/wings.json.`;
  if (moduleOrder.indexOf(target) <= moduleOrder.indexOf(own)) return undefined;
  return `modules/${own} may not import modules/${target}, which comes after it in modules/wings.json.`;
}

/**
 * Says what is wrong with an import, if anything.
 * @param {string} file The importing file, from the project's root.
 * @param {string} source What it imports.
 * @returns {string | undefined}
 */
export function importProblem(file, source) {
  const [layer = ""] = file.split("/");
  const rank = layers.get(layer);
  if (rank === undefined) return undefined;
  if (rank <= 1 && /^(next|react|react-dom|next-intl|next-auth)(\/|$)/.test(source)) {
    return `${layer}/ imports neither Next nor React.`;
  }
  if (!/^(@\/|\.)/.test(source)) return undefined;
  const target = source.startsWith("@/") ? source.slice(2) : path.posix.join(file, "..", source);
  const [targetLayer = "", targetFolder = ""] = target.split("/");
  if (FOR_SHOPPERS.test(file) && FOR_STAFF.test(target))
    return "Every shopper would download the back office's scripts.";
  if (targetLayer === "addons" && layer !== "addons") {
    return rank >= 4 && targetFolder === "generated"
      ? undefined
      : "The core knows add-ons only through addons/generated.";
  }
  if (layer === "addons" && !["addons", "kit"].includes(targetLayer))
    return "An add-on reaches the core through kit/.";
  if (targetLayer !== layer && (layers.get(targetLayer) ?? -1) >= rank) {
    return `${layer}/ may not import ${targetLayer}/.`;
  }
  return layer === "modules" && targetLayer === "modules"
    ? moduleProblem(moduleOf(file), moduleOf(target))
    : undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export const importDirection = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = path.relative(root, context.filename).split(path.sep).join("/");
    /** @param {import("eslint").Rule.Node & { source?: { type: string, value?: unknown } | null }} node */
    const check = (node) => {
      const source = node.source?.value;
      const message = typeof source === "string" && importProblem(file, source);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
