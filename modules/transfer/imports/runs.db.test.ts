import { beforeEach, describe, expect, test } from "vitest";
import { productPath } from "@/modules/goods/catalog/paths";
import { updateProduct } from "@/modules/goods/catalog/products";
import { productAtOldPath } from "@/modules/website/redirects/old-product-paths";
import { updateCustomer } from "@/modules/buyers/customers/customers";
import { getPricelist } from "@/modules/goods/pricing/pricelists";
import { findSite } from "@/modules/base/sites/shop";
import { type Actor, ANONYMOUS, type Role } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { lines, named, run } from "@/testing/imports";
import { pricelist, product, refusal, shopper, staff } from "@/testing/shop";
import { browseRuns, getRun, problemRows } from "./run-record";
import {
  noticeInterruptedImports,
  previewAgain,
  startImport,
  startUndo,
  uploadImport,
  workOnImport,
} from "./runs";
import { undoImport } from "./undo";

beforeEach(() => db().product.deleteMany());

const as = (role: Role): Actor => ({ kind: "apiKey", id: 1, name: role, role });

async function worked(asked: Promise<{ id: number }>) {
  const { id } = await asked;
  await runDueJobs([workOnImport]);
  return getRun(staff, id);
}

const upload = (file: string, actor = staff) =>
  worked(uploadImport(actor, { filename: "a.csv", bytes: Buffer.from(file) }));
const codeOf = async (work: Promise<unknown>) => (await refusal(work)).code;

async function order(name: string) {
  const cart = await shopper();
  await cart.add((await named(name)).variants[0]!.id, 2);
  await cart.checkOut();
}

test("a file is previewed, imported and undone, each by a job", async () => {
  await product({ variants: [{ sku: "R" }] });
  const file = lines("SKU,Name,Price,Category", "R,Rose,12,", "V,Vase,5,Home > Vases", "X,Bad,free,");
  const { id, ...preview } = await upload(file);
  expect(preview).toMatchObject({ state: "previewed", report: { created: 1, updated: 1 } });
  expect(preview.report!.changes[0]!.fields).toContainEqual({ name: "listPrice", from: "10", to: "12" });
  expect([await db().product.count(), await codeOf(startUndo(staff, id, {}))]).toEqual([1, "IMPORT_BUSY"]);

  const done = await worked(startImport(staff, id, { images: false }));
  expect(done).toMatchObject({ state: "done", done: 2, total: 2, report: { created: 1, updated: 1 } });
  expect(problemRows(done)[1]).toEqual(["Error", { number: "4" }, "Price", expect.stringContaining("free")]);
  expect(await codeOf(startImport(staff, id, {}))).toBe("IMPORT_BUSY");

  expect(await worked(startUndo(staff, id, {}))).toMatchObject({
    state: "undone",
    undoReport: { reverted: 2, kept: 0, notes: [] },
  });
  expect((await named("Rose")).listPrice).toBe("10.00");
  expect([await db().product.count(), await db().category.count()]).toEqual([1, 0]);
});

test("an unknown file gets a suggested mapping, which is corrected and saved", async () => {
  const head = "Ware,Our ref,Price,Cost";
  const { id, state, failure } = await upload(`${head}\nVase,V,5,8`);
  expect([state, failure!.code]).toEqual(["failed", "COLUMNS_NOT_RECOGNISED"]);
  expect(failure!.columns!.map(({ field }) => field)).toEqual([null, null, "price", "cost"]);
  expect(await codeOf(startUndo(staff, id, {}))).toBe("IMPORT_NOT_UNDOABLE");

  const mapping = { kind: "products", fields: { Ware: "name", "Our ref": "sku", Cost: "price" } };
  const wrong = { mapping: { ...mapping, fields: { Ware: "nope" } } };
  expect(await codeOf(previewAgain(staff, id, wrong))).toBe("INVALID_CHOICE");
  await worked(previewAgain(staff, id, { mapping, saveMapping: true }));
  await worked(startImport(staff, id, {}));
  expect(await named("Vase")).toMatchObject({ listPrice: "8.00", cost: "0.00", variants: [{ sku: "V" }] });
  expect(await run(`${head}\nVase,V,5,9\nUrn,U,1,2`)).toMatchObject({ created: 1, updated: 1 });
});

test("an ambiguous number stops the preview until it is answered", async () => {
  const { id, failure } = await upload("Name;Price\nVase;1,234");
  expect(failure).toMatchObject({ code: "AMBIGUOUS_NUMBER" });
  expect(await worked(previewAgain(staff, id, { decimalMark: "," }))).toMatchObject({
    state: "previewed",
    failure: null,
  });
});

test("a command's import that was cut off is noticed, and can be undone", async () => {
  const cutOff = (done: number) => done > 0 && Promise.reject(new Error("Ctrl-C"));
  await expect(run("Name,Price\nLily,3", { onProgress: cutOff })).rejects.toThrow("Ctrl-C");
  const { id } = await db().importRun.findFirstOrThrow({ orderBy: { id: "desc" } });
  await expect
    .poll(async () => (await noticeInterruptedImports.run(), (await getRun(staff, id)).state))
    .toBe("failed");
  expect((await worked(startUndo(staff, id, {}))).undoReport).toMatchObject({ reverted: 1 });
});

test("another size joins a product's only variant, and does not replace it", async () => {
  for (const row of ["S,A", "M,B"])
    await run(`Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price\ncap,Cap,Size,${row},5`);
  expect((await named("Cap")).variants.map(({ sku }) => sku)).toEqual(["A", "B"]);
});

describe("undoing", () => {
  test("keeps a new product that has been translated or given a price rule", async () => {
    const { id } = await run("Name,Price\nIris,3\nAster,4\nFern,5");
    await db().product.updateMany({
      where: { name: "Iris" },
      data: { translations: { de: { name: "Schwertlilie" } } },
    });
    await pricelist([{ productId: (await named("Aster")).id, compute: "fixed", fixedPrice: 1 }]);
    expect(await undoImport(staff, id!)).toMatchObject({ reverted: 1, kept: 2 });
  });

  test("leaves what the shop held on a customer's address before", async () => {
    await db().submission.create({
      data: { form: "Contact", email: "early@example.com", answers: [], summary: "Hello" },
    });
    const { id } = await run("Email,Name\nearly@example.com,Early");
    expect(await undoImport(staff, id!)).toMatchObject({ reverted: 1 });
    expect(await db().submission.count()).toBe(1);
  });
  test("keeps what was edited or ordered since, until it is forced", async () => {
    const rows = ["Plain", "Edited", "Sold"].map((name) => `${name},5,9,Kept > Shelf`);
    const { id } = await run(lines("Name,Price,Stock,Category", ...rows));
    const { categoryId } = await updateProduct(staff, (await named("Edited")).id, { brand: "Mine" });
    await order("Sold");
    expect(await undoImport(staff, id!)).toMatchObject({
      reverted: 1,
      kept: 2,
      notes: [
        { name: "Sold", reason: "ordered", isKept: true },
        { name: "Edited", reason: "edited", isKept: true },
      ],
    });
    expect((await named("Edited")).categoryId).toBe(categoryId);
    expect((await worked(startUndo(staff, id!, { force: true }))).undoReport).toMatchObject({ reverted: 2 });
    expect([await db().product.count(), await db().category.count()]).toEqual([0, 0]);
    expect(await db().orderLine.count()).toBe(1);
  });

  test("puts right a price that was ordered at, and leaves the stock that was sold", async () => {
    await product({ variants: [{ sku: "R", stock: 10 }] });
    const { id } = await run("SKU,Price\nR,1");
    await order("Rose");
    expect((await undoImport(staff, id!)).notes).toMatchObject([{ reason: "ordered", isKept: false }]);
    expect(await named("Rose")).toMatchObject({ listPrice: "10.00", variants: [{ stock: "8" }] });
  });

  test("removes added variants, and keeps the order of options", async () => {
    await product({ handle: "rose", variants: [{ options: { Colour: "Red", Size: "S" } }] });
    const { variants } = await named("Rose");
    const { id } = await run(
      "Handle,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant Price\nrose,Colour,Red,Size,S,1\nrose,,Red,,M,2",
    );
    await undoImport(staff, id!);
    expect(JSON.stringify((await named("Rose")).variants)).toBe(JSON.stringify(variants));
  });

  test("restores a pricelist's rules", async () => {
    const list = await pricelist([{ compute: "percentage", percent: 5 }]);
    const { id } = await run("Pricelist,Min qty,Percent\nTrade,10,20\nNew list,0,1", { allProducts: true });
    expect(await undoImport(staff, id!)).toMatchObject({ reverted: 2 });
    expect((await getPricelist(staff, list.id)).rules).toMatchObject([{ percent: "5", minQuantity: "0" }]);
    expect(await db().pricelist.count({ where: { name: "New list" } })).toBe(0);
  });

  test("removes customers, but not one that was edited", async () => {
    const { id } = await run("Email,Name\na@undo.example,A\nb@undo.example,B");
    const where = { email: { endsWith: "@undo.example" } };
    await updateCustomer(staff, (await db().customer.findFirstOrThrow({ where })).id, { note: "Mine" });
    expect(await undoImport(staff, id!)).toMatchObject({ reverted: 1, notes: [{ reason: "edited" }] });
    expect(await db().customer.count({ where })).toBe(1);
  });

  test("removes a chain of redirects", async () => {
    const { id } = await run("From,To\n/a,/b\n/b,/c\n/c,/shop");
    expect(await undoImport(staff, id!)).toMatchObject({ reverted: 3, notes: [] });
    expect(await db().redirect.count()).toBe(0);
  });
});

describe("roles", () => {
  test("only staff upload, and only what they could enter by hand", async () => {
    const file = "Name,Price\nVase,1";
    expect(await codeOf(upload(file, ANONYMOUS))).toBe("UNAUTHENTICATED");
    expect(await codeOf(upload(file, as("customer")))).toBe("FORBIDDEN");
    expect((await upload(file, as("editor"))).failure).toMatchObject({ code: "FORBIDDEN" });
    expect((await upload("From,To\n/x,/shop", as("sales"))).failure).toMatchObject({ code: "FORBIDDEN" });
  });

  test("an editor cannot see, start or undo an import of products", async () => {
    const { id } = await upload("Name,Price\nVase,1", as("sales"));
    const editor = as("editor");
    for (const step of [getRun, startImport, startUndo, previewAgain])
      expect(await codeOf(step(editor, id, {}))).toBe("NOT_FOUND");
    expect((await browseRuns(editor, {})).items.map((one) => one.id)).not.toContain(id);
  });

  test("a mapping is not saved by someone who may not use it", async () => {
    const file = "Thing,Amount\nVase,1";
    const { id } = await upload(file, as("editor"));
    const mapping = { kind: "products", fields: { Thing: "name", Amount: "price" } };
    await worked(previewAgain(as("editor"), id, { mapping, saveMapping: true }));
    expect(await codeOf(run(file))).toBe("COLUMNS_NOT_RECOGNISED");
  });
});

test.each([
  ["Handle,Title,Variant Price\nold-vase,Café vase,1", "/collections/all/products/Old-Vase?variant=1"],
  ["Type,Name,Regular price\nsimple,Café vase,1", "/product/cafe-vase/"],
  ["id,name,list_price\n__export__.product_template_9042_0a1b2c3d,Café vase,1", "/shop/cafe-vase-9042"],
  ["Name,Price,URL\nCafé vase,1,https://old.example/caf%C3%A9.html?a=1", "/caf%C3%A9.html"],
])("after importing %j, %s leads to the product while it is published", async (file, address) => {
  await run(file);
  const site = await findSite();
  const vase = await named("Café vase");
  expect(await productAtOldPath(site, address)).toBe(productPath(vase));
  await updateProduct(staff, vase.id, { published: false });
  expect(await productAtOldPath(site, address)).toBeNull();
});
