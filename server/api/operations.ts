import { CORE_KINDS } from "@/modules/office/kinds/core-kinds";
import { matchPath } from "@/platform/addons/routes";
import { groupBy } from "@/platform/values/collections";
import { ACCOUNTING } from "./accounting";
import { CATALOG } from "./catalog";
import { CONVERSATIONS } from "./conversations";
import { LEGAL } from "./legal";
import { describeApi } from "./openapi";
import { FileAnswer, type Operation, operationsFor } from "./operation";
import { PRICING } from "./pricing";
import { RECEIVABLES } from "./receivables";
import { referencePage } from "./reference";
import { SALES } from "./sales";
import { SQL_IMPORTS } from "./sql-imports";
import { STOCK } from "./stock";
import { STOREFRONT } from "./storefront";
import { SYSTEM } from "./system";
import { VAT } from "./vat";
import { WEBSITE } from "./website";
import { kindOperations, addonOperations } from "./kinds";

const open = operationsFor("public");

export const OPERATIONS: Operation[] = [
  ...STOREFRONT,
  ...kindOperations(CORE_KINDS),
  ...CATALOG,
  ...STOCK,
  ...PRICING,
  ...VAT,
  ...SALES,
  ...RECEIVABLES,
  ...ACCOUNTING,
  ...WEBSITE,
  ...LEGAL,
  ...CONVERSATIONS,
  ...SYSTEM,
  ...SQL_IMPORTS,
  open("GET /openapi.json", "This description", async () => describeApi(await allOperations())),
  open(
    "GET /docs",
    "This description, as a page to read",
    async () =>
      new FileAnswer("text/html; charset=utf-8", [referencePage(describeApi(await allOperations()))]),
    { answer: "text/html" },
  ),
];

async function allOperations(): Promise<Operation[]> {
  return [...OPERATIONS, ...(await addonOperations())];
}

const shapeOf = (method: string, path: string): string =>
  `${method} ${path.replace(/\/$/, "").split("/").length}`;
const BY_SHAPE = groupBy(OPERATIONS, ({ method, path }) => shapeOf(method, path));

interface FoundOperation {
  operation: Operation;
  params: Record<string, string>;
}

function firstMatch(operations: Operation[], path: string): FoundOperation | null {
  for (const operation of operations) {
    const params = matchPath(operation.path, path);
    if (params) return { operation, params };
  }
  return null;
}

export function findOperation(method: string, path: string): FoundOperation | null {
  return firstMatch(BY_SHAPE.get(shapeOf(method, path)) ?? [], path);
}

/** Among the routes of the kinds that installed add-ons declare. */
export async function findAddonOperation(method: string, path: string): Promise<FoundOperation | null> {
  const operations = (await addonOperations()).filter((operation) => operation.method === method);
  return firstMatch(operations, path);
}
