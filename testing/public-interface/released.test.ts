import { readFileSync } from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { expect, test } from "vitest";
import { caselotCommand } from "@/cli/program";
import { type ApiDocument, describeApi, type JsonSchema } from "@/server/api/openapi";
import { OPERATIONS } from "@/server/api/operations";
import { loadAddons } from "@/server/addons";
import {
  apiOffers,
  commandOffers,
  exportsOf,
  kitOffers,
  type Offers,
  settingOffers,
  whatHasGone,
} from "./offers";

// The API's choices of webhook events and rule subjects come from the registry that this fills.
loadAddons();

const root = path.resolve(import.meta.dirname, "../..");
const read = (file: string): string => readFileSync(path.join(root, file), "utf8");

test("everything that 0.1.0 offered is still offered", () => {
  const lines = read("testing/public-interface/0.1.0.jsonl").trim().split("\n");
  const released: Offers = Object.fromEntries(lines.map((line) => JSON.parse(line)));
  const today = {
    ...apiOffers(describeApi(OPERATIONS)),
    ...commandOffers(caselotCommand()),
    ...kitOffers(path.join(root, "kit")),
    ...settingOffers(read("platform/runtime/config.ts")),
  };
  expect(Object.keys(released)).toEqual(
    expect.arrayContaining(["GET /products", "caselot start", "kit/index.ts"]),
  );
  expect(whatHasGone(released, today)).toEqual([]);
});

function apiWith(body: JsonSchema, answer: JsonSchema = {}): Offers {
  const operation = {
    parameters: [],
    requestBody: { content: { "application/json": { schema: body } } },
    responses: {
      200: { content: { "application/json": { schema: { $ref: "#/components/schemas/Answer" } } } },
    },
  };
  const document = { paths: { "/orders": { post: operation } }, components: { schemas: { Answer: answer } } };
  return apiOffers(document as unknown as ApiDocument);
}

test("a removed operation, field, choice or answer is noticed", () => {
  const released = apiWith(
    { properties: { note: {}, state: { enum: ["new", "paid"] } } },
    { properties: { total: {} } },
  );
  expect(whatHasGone(released, {})).toContain("POST /orders has gone");
  expect(whatHasGone(released, apiWith({ properties: { state: { enum: ["new"] } } }))).toEqual([
    "POST /orders: body.note has gone",
    "POST /orders: body.state=paid has gone",
    "POST /orders: 200.total has gone",
  ]);
});

test("a newly required input is noticed, unless it is part of a new optional one", () => {
  const gift = { properties: { to: {} }, required: ["to"] };
  const today = apiWith({ properties: { note: {}, gift }, required: ["note"] });
  expect(whatHasGone(apiWith({ properties: { note: {} } }), today)).toEqual([
    "POST /orders: body.note is now required",
  ]);
});

test("a removed flag or subcommand is noticed", () => {
  const released = new Command("shop").option("--json").addCommand(new Command("undo"));
  expect(whatHasGone(commandOffers(released), commandOffers(new Command("shop")))).toEqual([
    "shop: --json has gone",
    "shop undo has gone",
  ]);
});

test("a removed type, and a value that became a type, are noticed", () => {
  const released = { kit: exportsOf('export { Money, type Price } from "./money";') };
  const today = { kit: exportsOf('export type { Money } from "./money";') };
  expect(whatHasGone(released, today)).toEqual(["kit: Money=value has gone", "kit: Price has gone"]);
});
