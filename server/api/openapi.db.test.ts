import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { keyFor, startApi } from "@/testing/api";
import type { ApiDocument } from "./openapi";

const { base, call } = await startApi();
const described = async (): Promise<ApiDocument> => (await call("GET /openapi.json")).body;

const CLIENT = `
import createClient from "openapi-fetch";
import type { paths } from "./api";

export async function buy(baseUrl: string, key: string) {
  const shop = createClient<paths>({ baseUrl });
  const office = createClient<paths>({ baseUrl, headers: { authorization: "Bearer " + key } });
  await office.POST("/admin/products", {
    body: { name: "Rose", listPrice: 2.5, published: true, quantityRule: { min: 10, step: "5" }, variants: [{ sku: "R", stock: 50 }] },
  });
  const found = await shop.GET("/products", { params: { query: { limit: 1 } } });
  const variantId: number = found.data!.items[0].variants[0].id;
  const params = { path: { token: (await shop.POST("/carts")).data!.token } };
  const refused = await shop.POST("/carts/{token}/lines", { params, body: { variantId, quantity: 12 } });
  const nearest: string[] | undefined = refused.error!.error.nearest;
  await shop.POST("/carts/{token}/lines", { params, body: { variantId, quantity: "15" } });
  const address = { name: "Ada", street: "1 Main St", city: "Salem", postcode: "97301", country: "US" };
  const placed = await shop.POST("/carts/{token}/checkout", {
    params,
    body: { email: "ada@example.com", address, paymentProvider: "transfer" },
  });
  const total: string = placed.data!.total;
  await office.POST("/admin/orders", { body: { email: "bo@example.com", lines: [{ variantId, quantity: 10 }] } });
  const orders = await office.GET("/admin/orders", { params: { query: { updatedSince: "2020-01-01", paid: false } } });
  const products = await office.GET("/admin/products", { params: { query: { published: true, sku: "R" } } });
  return { nearest, total, orders: orders.data!.total, stock: products.data!.items[0].variants[0].stock };
}

export function mistakes(shop: ReturnType<typeof createClient<paths>>) {
  // @ts-expect-error
  shop.POST("/admin/products", { body: { name: "No price" } });
  // @ts-expect-error
  shop.POST("/admin/products", { body: { name: "Rose", listPrice: true } });
  // @ts-expect-error
  shop.POST("/carts/{token}/lines", { params: { path: { token: "" } }, body: { variantId: 1, quantity: [] } });
  // @ts-expect-error
  shop.GET("/admin/products", { params: { query: { categoryId: [] } } });
}`;

test("a client generated from the document compiles, and places an order", async () => {
  const folder = mkdtempSync(path.join(tmpdir(), "caselot-client-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = (name: string) => path.join(folder, name);
  symlinkSync(path.resolve("node_modules"), file("node_modules"), "junction");
  writeFileSync(file("api.ts"), astToString(await openapiTS(JSON.stringify(await described()))));
  writeFileSync(file("client.mts"), CLIENT);
  const program = ts.createProgram([file("client.mts")], {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const complaints = ts
    .getPreEmitDiagnostics(program)
    .map(({ file: source, start = 0, messageText }) => [
      source?.text.slice(start, start + 80),
      ts.flattenDiagnosticMessageText(messageText, "\n"),
    ]);
  expect(complaints).toEqual([]);
  program.emit(program.getSourceFile(file("client.mts")));
  const { buy } = await import(file("client.mjs"));
  expect(await buy(base, await keyFor())).toEqual({
    nearest: ["10", "15"],
    total: "37.50",
    orders: 2,
    stock: "25",
  });
});

function* nodes(node: unknown, place = ""): Generator<[string, Record<string, unknown>]> {
  if (typeof node !== "object" || !node) return;
  yield [place, node as Record<string, unknown>];
  for (const [key, part] of Object.entries(node)) yield* nodes(part, `${place}/${key}`);
}

test("references resolve, operations have their own names, and path parameters are declared", async () => {
  const document = await described();
  expect(document.openapi).toBe("3.1.0");
  const places = new Map(nodes(document, "#"));
  expect([...places.values()].filter(({ $ref }) => $ref && !places.has(String($ref)))).toEqual([]);
  const names = Object.entries(document.paths).flatMap(([address, methods]) =>
    Object.values(methods).map(({ operationId, parameters }) => {
      const declared = parameters.filter((one) => one.in === "path").map(({ name }) => `{${name}}`);
      expect(declared).toEqual(address.match(/{\w+}/g) ?? []);
      return operationId;
    }),
  );
  expect(names.filter((name, index) => !/^\w+$/.test(name) || names.indexOf(name) !== index)).toEqual([]);
});

test("every field and parameter has a type, or says what it takes", async () => {
  const untyped = [...nodes(await described())].filter(
    ([place, node]) =>
      /(?<!\/properties|admin)\/properties\/\w+$|\/schema$|\/(anyOf|oneOf)\/\d+$/.test(place) &&
      !["type", "$ref", "anyOf", "oneOf", "allOf", "readOnly", "description"].some((word) => word in node),
  );
  expect(untyped.map(([place]) => place)).toEqual([]);
});

test("the reference page lists the operations, and loads nothing", async () => {
  const { text, headers } = await call("GET /docs");
  expect(headers.get("content-type")).toContain("text/html");
  expect(text).toContain("/carts/{token}/checkout");
  expect(text).not.toMatch(/<script|<link|src=|undefined|\[object/);
});
