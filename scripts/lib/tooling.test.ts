import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { importProblem } from "./import-direction.js";
import { currentSchema, diffSchemas, snapshotFile } from "./schema-diff.js";

test("every change to the schema has its migration", async () => {
  expect(await diffSchemas(readFileSync(snapshotFile, "utf8"), currentSchema())).toBe("");
});

test.each([
  ["app/page.tsx", "@/components/ui/button", true],
  ["modules/selling/cart/view.ts", "@/modules/goods/pricing/engine", true],
  ["modules/goods/pricing/engine.ts", "@/modules/selling/cart/view", false],
  ["modules/goods/pricing/engine.ts", "../../selling/cart/view", false],
  ["modules/selling/cart/view.ts", "next/headers", false],
  ["platform/numbers/money.ts", "@/modules/selling/cart/view", false],
  ["components/ui/button.tsx", "@/app/_lib/visit", false],
  ["server/serve.ts", "@/app/_lib/visit", false],
  ["addons/any/admin.tsx", "@/kit/admin", true],
  ["addons/any/shop.tsx", "@/kit/admin", false],
  ["components/ui/button.tsx", "../admin/kit/drawer", false],
])("%s may import %s: %s", (file, source, allowed) => {
  expect(importProblem(file, source) === undefined).toBe(allowed);
});
