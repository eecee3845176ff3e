import { matchPath } from "@/platform/addons/routes";
import { groupBy } from "@/platform/values/collections";
import { CATALOG } from "./catalog";
import { CONVERSATIONS } from "./conversations";
import { describeApi } from "./openapi";
import { FileAnswer, type Operation, operationsFor } from "./operation";
import { PRICING } from "./pricing";
import { RECEIVABLES } from "./receivables";
import { referencePage } from "./reference";
import { SALES } from "./sales";
import { STOCK } from "./stock";
import { STOREFRONT } from "./storefront";
import { SYSTEM } from "./system";
import { WEBSITE } from "./website";

const open = operationsFor("public");

export const OPERATIONS: Operation[] = [
  ...STOREFRONT,
  ...CATALOG,
  ...STOCK,
  ...PRICING,
  ...SALES,
  ...RECEIVABLES,
  ...WEBSITE,
  ...CONVERSATIONS,
  ...SYSTEM,
  open("GET /openapi.json", "This description", async () => describeApi(OPERATIONS)),
  open(
    "GET /docs",
    "This description, as a page to read",
    async () => new FileAnswer("text/html; charset=utf-8", [referencePage(describeApi(OPERATIONS))]),
    { answer: "text/html" },
  ),
];

const shapeOf = (method: string, path: string): string =>
  `${method} ${path.replace(/\/$/, "").split("/").length}`;
const BY_SHAPE = groupBy(OPERATIONS, ({ method, path }) => shapeOf(method, path));

export function findOperation(
  method: string,
  path: string,
): { operation: Operation; params: Record<string, string> } | null {
  for (const operation of BY_SHAPE.get(shapeOf(method, path)) ?? []) {
    const params = matchPath(operation.path, path);
    if (params) return { operation, params };
  }
  return null;
}
