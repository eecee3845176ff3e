import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");

/** A layer may import itself and those with a lower number. */
const layers = new Map(
  Object.entries({ platform: 0, modules: 1, components: 2, kit: 3, app: 4, addons: 4, server: 4, cli: 5 }),
);

const FOR_SHOPPERS =
  /^(app\/\(shop\)|components\/(shop|blocks|ui))\/|^(kit\/(shop|client)|addons\/[^/]+\/(shop|blocks))\.tsx?$/;
const FOR_STAFF = /^(app|components|kit)\/admin\b/;

/** A module may import only those before it, which rules out cycles. */
export const moduleOrder = [
  "quantity",
  "tax",
  "sites",
  "mail",
  "media",
  "stock",
  "catalog",
  "pricing",
  "customers",
  "companies",
  "offers",
  "listing",
  "shipping",
  "promotions",
  "billing",
  "books",
  "payments",
  "content",
  "cart",
  "quotes",
  "invoices",
  "orders",
  "checkout",
  "receivables",
  "buying",
  "reviews",
  "accounts",
  "reports",
  "system",
  "seo",
  "translations",
  "webhooks",
  "conversations",
  "gateway",
  "automation",
  "imports",
  "exports",
  "populate",
  "addons",
  "demo",
];

/**
 * Says what is wrong with an import, if anything.
 * @param {string} file The importing file, from the project's root.
 * @param {string} source What it imports.
 * @returns {string | undefined}
 */
export function importProblem(file, source) {
  const [layer = "", ownModule = ""] = file.split("/");
  const rank = layers.get(layer);
  if (rank === undefined) return undefined;
  if (rank <= 1 && /^(next|react|react-dom|next-intl|next-auth)(\/|$)/.test(source)) {
    return `${layer}/ imports neither Next nor React.`;
  }
  if (!/^(@\/|\.)/.test(source)) return undefined;
  const target = source.startsWith("@/") ? source.slice(2) : path.posix.join(file, "..", source);
  const [targetLayer = "", targetModule = ""] = target.split("/");
  if (FOR_SHOPPERS.test(file) && FOR_STAFF.test(target))
    return "Every shopper would download the back office's scripts.";
  if (targetLayer === "addons" && layer !== "addons") {
    return rank >= 4 && targetModule === "generated"
      ? undefined
      : "The core knows add-ons only through addons/generated.";
  }
  if (layer === "addons" && !["addons", "kit"].includes(targetLayer))
    return "An add-on reaches the core through kit/.";
  if (targetLayer !== layer && (layers.get(targetLayer) ?? -1) >= rank) {
    return `${layer}/ may not import ${targetLayer}/.`;
  }
  if (layer !== "modules" || targetLayer !== "modules") return undefined;
  const unlisted = [ownModule, targetModule].find((name) => !moduleOrder.includes(name));
  if (unlisted) return `Give modules/${unlisted} its place in moduleOrder.`;
  if (moduleOrder.indexOf(targetModule) > moduleOrder.indexOf(ownModule)) {
    return `modules/${ownModule} may not import modules/${targetModule}, which comes after it.`;
  }
  return undefined;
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
