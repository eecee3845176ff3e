import { expect, test } from "vitest";
import { getPublicProduct } from "@/modules/storefront/listing/public-products";
import { ANONYMOUS } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { guest, product, refusal, staff } from "@/testing/shop";
import { browseProducts } from "./browse";
import { createCategory, deleteCategory, updateCategory } from "./categories";
import { MAX_CATEGORY_DEPTH } from "./category-checks";
import { MAX_VARIANTS } from "./limits";
import { createProduct, getProduct, updateProduct } from "./products";

const sizes = (...values: string[]) => values.map((Size) => ({ options: { Size } }));

test("limits come from the variant, then the product, then the nearest category", async () => {
  const top = await createCategory(staff, { name: "Flowers", quantityRule: { min: 20, max: 200 } });
  const roses = await createCategory(staff, { name: "Roses", parentId: top.id, quantityRule: { min: 10 } });
  const { id } = await product({
    categoryId: roses.id,
    quantityRule: { min: 5 },
    variants: [{}, { quantityRule: { min: 2, max: 0 } }],
  });
  expect(
    (await getPublicProduct(await guest(), id)).variants.map(({ quantityRule }) => quantityRule),
  ).toEqual([
    { min: "5", step: "5", max: "200", countBy: "variant" },
    { min: "2", step: "2", max: null, countBy: "variant" },
  ]);
});

test("a rule that allows nothing cannot be saved, even by way of a category", async () => {
  expect((await refusal(product({ quantityRule: { min: 5, max: 7, step: 4 } }))).code).toBe(
    "QUANTITY_RULE_EMPTY",
  );
  const category = await createCategory(staff, { name: "Vases" });
  await product({ name: "Urn", categoryId: category.id, variants: [{ quantityRule: { min: 12 } }] });
  const capped = await createCategory(staff, { name: "Limited", quantityRule: { max: 6 } });
  for (const patch of [{ quantityRule: { max: 6 } }, { parentId: capped.id }]) {
    expect(await refusal(updateCategory(staff, category.id, patch))).toMatchObject({
      code: "QUANTITY_RULE_EMPTY",
      params: { name: "Urn" },
    });
  }
});

test("categories refuse a cycle, too much depth, and deletion while in use", async () => {
  const top = await createCategory(staff, { name: "Top" });
  let parentId = top.id;
  for (let depth = 1; depth < MAX_CATEGORY_DEPTH; depth++)
    parentId = (await createCategory(staff, { name: "Below", parentId })).id;
  expect((await refusal(createCategory(staff, { name: "Too deep", parentId }))).code).toBe("TOO_DEEP");
  expect((await refusal(updateCategory(staff, top.id, { parentId }))).code).toBe("CATEGORY_CYCLE");
  expect((await refusal(deleteCategory(staff, top.id))).code).toBe("CATEGORY_IN_USE");
});

test.each([
  [{ name: " " }, "REQUIRED", "name"],
  [{ listPrice: "-1" }, "TOO_SMALL", "listPrice"],
  [{ listPrice: "1,50" }, "NOT_A_NUMBER", "listPrice"],
  [{ listPrice: "1e30" }, "TOO_LARGE", "listPrice"],
  [{ quantityRule: { step: "0.0005" } }, "TOO_SMALL", "quantityRule.step"],
  [{ categoryId: 99999 }, "UNKNOWN_REFERENCE", "categoryId"],
  [{ imageIds: [99999] }, "UNKNOWN_REFERENCE", "imageIds"],
  [{ variants: sizes("M", "m") }, "DUPLICATE_VARIANT", "variants.1.options"],
  [{ variants: [...sizes("M"), { options: { Color: "Red" } }] }, "OPTIONS_DIFFER", "variants.1.options"],
  [{ variants: [{ id: 99999 }] }, "UNKNOWN_REFERENCE", "variants.0.id"],
])("refuses a product with %j", async (fields, code, field) => {
  expect(await refusal(product(fields))).toMatchObject({ code, field });
});

test("takes as many variants as the limit, and not one more", async () => {
  const variants = sizes(...Array.from({ length: MAX_VARIANTS + 1 }, (_, index) => String(index)));
  expect((await refusal(product({ variants }))).code).toBe("TOO_MANY");
  expect((await product({ variants: variants.slice(1) })).variants).toHaveLength(MAX_VARIANTS);
});

test("a record sent back as it came changes nothing, and its variants still follow the list price", async () => {
  const record = await getProduct(
    staff,
    (await product({ variants: [...sizes("S"), { options: { Size: "L" }, price: 14 }] })).id,
  );
  expect(await updateProduct(staff, record.id, record)).toEqual(record);
  expect(
    (await updateProduct(staff, record.id, { listPrice: 11 })).variants.map(({ price }) => price),
  ).toEqual(["11.00", "14.00"]);
});

test("variants keep their ids when they are named by options", async () => {
  const { id, variantIds } = await product({ variants: sizes("S", "M") });
  const { variants } = await updateProduct(staff, id, { variants: sizes("L", "M") });
  expect(variants.map((variant) => variantIds.indexOf(variant.id))).toEqual([-1, 1]);
});

test("a save from an older version is refused", async () => {
  const { id, version } = await product();
  await updateProduct(staff, id, { name: "First", version });
  expect((await refusal(updateProduct(staff, id, { name: "Second", version }))).code).toBe("EDIT_CONFLICT");
});

test("a write announces its old and new values, and a refused one announces nothing", async () => {
  const { id } = await product();
  await updateProduct(staff, id, { listPrice: "12.50", name: "Rose" });
  await refusal(updateProduct(staff, id, { listPrice: "1", categoryId: 99999 }));
  const changes = await db().change.findMany({
    where: { model: "product", recordId: id, action: "updated" },
  });
  expect(changes.map(({ before, after, actorName }) => ({ before, after, actorName }))).toEqual([
    { before: { listPrice: "10" }, after: { listPrice: "12.5" }, actorName: "Test" },
  ]);
});

test("descriptions lose scripts, and search takes wildcards as text", async () => {
  const { description } = await product({
    name: "100% cotton\0",
    description: '<p onclick="x()">Hi<script>x()</script><a href="javascript:x()">there</a></p>',
  });
  expect(description).toBe("<p>Hi<a>there</a></p>");
  expect((await browseProducts(staff, { q: "%" })).items.map(({ name }) => name)).toEqual(["100% cotton"]);
});

test("the module itself checks who is calling", async () => {
  const editor = { kind: "apiKey", id: 1, name: "Blog", role: "editor" } as const;
  expect((await refusal(createProduct(ANONYMOUS, {}))).code).toBe("UNAUTHENTICATED");
  expect((await refusal(getProduct(editor, 1))).code).toBe("FORBIDDEN");
});
