import { expect, test } from "vitest";
import { listCards } from "@/modules/storefront/listing/cards";
import { refreshProductIndex } from "@/modules/storefront/listing/index-products";
import { specificationsOf } from "@/modules/storefront/browsing/specifications";
import { db } from "@/platform/db/client";
import { ANONYMOUS } from "@/platform/access/access";
import { guest, product, refusal, staff } from "@/testing/shop";
import { browseProducts } from "../browse";
import { createCategory } from "../categories";
import { loadCategoryTree } from "../category-tree";
import { deleteProduct, getProduct, updateProduct } from "../products";
import { createProperty, deleteProperty, updateProperty } from "./define";

/** A property named Trait on a new category, and a product there for each value. */
async function withValues(fields: object, ...values: unknown[]) {
  const { id: categoryId } = await createCategory(staff, { name: "Plants" });
  const { id, options } = await createProperty(staff, { categoryId, name: "Trait", ...fields });
  const ids: number[] = [];
  for (const Trait of values)
    ids.push((await product({ categoryId, properties: Trait === undefined ? {} : { Trait } })).id);
  return {
    id,
    options,
    categoryId,
    ids,
    shown: async () => (await Promise.all(ids.map((one) => table(one)))).map((rows) => rows.join()),
  };
}

async function table(id: number, place = 0) {
  const row = await db().product.findUniqueOrThrow({
    where: { id },
    include: { variants: { orderBy: { position: "asc" } } },
  });
  const rows = await specificationsOf(await guest(), await loadCategoryTree(), row, row.variants[place]!);
  return rows.map(({ name, values }) => `${name}: ${values.map(({ text }) => text).join(" + ")}`);
}

const found = async (search: string) =>
  (await listCards(await guest(), { search })).cards.map(({ id }) => id);

test.each([
  ["text", " Tall ", "Tall", ["x"]],
  ["checkbox", false, "No", "perhaps"],
  ["integer", 2024, "2024", "1.5"],
  ["decimal", "1234.000125", "1,234.000125", "wide"],
  ["date", "2024-02-29", "February 29, 2024", "2023-02-29"],
  ["selection", "sun", "Sun", "Rain"],
  ["tags", ["Sun", "Shade", "sun"], "Sun + Shade", ["Rain"]],
])("a %s is checked and shown", async (type, good, text, bad) => {
  const { ids, shown } = await withValues({ type, options: ["Sun", "Shade"] }, good);
  expect((await refusal(updateProduct(staff, ids[0]!, { properties: { Trait: bad } }))).field).toMatch(
    /^properties\.Trait/,
  );
  expect(await shown()).toEqual([`Trait: ${text}`]);
});

test("links show and find only public records, under their present names", async () => {
  const feed = await product({ name: "Bonemeal" });
  const draft = await product({ name: "Prototype", published: false });
  const { ids, shown } = await withValues({ type: "links" }, [feed.id, draft.id]);
  expect([await shown(), await found("prototype")]).toEqual([["Trait: Bonemeal"], []]);
  await updateProduct(staff, feed.id, { name: "Guano" });
  expect(await found("guano")).toEqual([feed.id, ...ids]);
  await deleteProduct(staff, feed.id);
  expect([await shown(), await found("guano")]).toEqual([[""], []]);
  expect((await refusal(withValues({ type: "link" }, feed.id))).code).toBe("UNKNOWN_REFERENCE");
});

test("a default holds until a value, or none, is given", async () => {
  const { id, shown } = await withValues({ default: "Hardy" }, undefined, "Tender", null);
  expect(await shown()).toEqual(["Trait: Hardy", "Trait: Tender", ""]);
  await updateProperty(staff, id, { default: "Tough" });
  expect(await shown()).toEqual(["Trait: Tough", "Trait: Tender", ""]);
});

test("a product's own properties have a value for each variant", async () => {
  const { id, variantIds } = await product({ variants: [{}, {}] });
  await createProperty(staff, { productId: id, name: "Length", type: "integer", default: 40 });
  await updateProduct(staff, id, {
    variants: [{ id: variantIds[0] }, { id: variantIds[1], properties: { Length: 60 } }],
  });
  expect([await table(id, 0), await table(id, 1)]).toEqual([["Length: 40"], ["Length: 60"]]);
  expect((await refusal(updateProduct(staff, id, { properties: { Length: 1 } }))).code).toBe("UNKNOWN_FIELD");
});

test("renaming a property or an option keeps the values", async () => {
  const { id, options, ids, shown } = await withValues(
    { type: "selection", options: ["Sun", "Shade"] },
    "Sun",
    "Shade",
  );
  await updateProperty(staff, id, {
    name: "Light",
    options: [{ ...options[0], label: "Scorching" }, options[1]],
  });
  expect([await shown(), await found("scorching")]).toEqual([["Light: Scorching", "Light: Shade"], [ids[0]]]);
  expect(await refusal(updateProperty(staff, id, { options: ["Scorching"] }))).toMatchObject({
    params: { count: 1, examples: "“Shade”" },
  });
});

test("a change of type says what it would lose, and waits for a yes", async () => {
  const { id, shown } = await withValues({}, "12", "tall", "tall");
  expect(await refusal(updateProperty(staff, id, { type: "integer" }))).toMatchObject({
    code: "PROPERTY_LOSES_VALUES",
    params: { count: 2, examples: "“tall”" },
  });
  expect(await shown()).toEqual(["Trait: 12", "Trait: tall", "Trait: tall"]);
  await updateProperty(staff, id, { type: "integer", acceptLoss: true });
  expect(await shown()).toEqual(["Trait: 12", "", ""]);
});

test("a default is not lost in silence either", async () => {
  const { id, shown } = await withValues({ default: "Hardy" }, undefined, "5");
  expect(await refusal(updateProperty(staff, id, { type: "integer" }))).toMatchObject({
    params: { examples: "“Hardy”" },
  });
  await updateProperty(staff, id, { type: "selection" });
  expect(await shown()).toEqual(["Trait: Hardy", "Trait: 5"]);
});

test("a hidden property is for staff alone, who can search, group and filter by it", async () => {
  const { id, ids, categoryId, shown } = await withValues(
    { isShown: false },
    "Zundert",
    "Zundert",
    "Aalsmeer",
  );
  expect([await shown(), await found("zundert")]).toEqual([["", "", ""], []]);
  expect((await browseProducts(staff, { q: "zundert" })).total).toBe(2);
  expect(
    await browseProducts(staff, { category: String(categoryId), group: "Trait", value: "Aalsmeer" }),
  ).toMatchObject({
    items: [{ id: ids[2] }],
    groups: [
      { value: "Aalsmeer", count: 1 },
      { value: "Zundert", count: 2 },
    ],
  });
  await deleteProperty(staff, id);
  await refreshProductIndex();
  expect((await getProduct(staff, ids[0]!)).properties).toEqual({});
  expect((await browseProducts(staff, { q: "zundert" })).total).toBe(0);
});

test("a definition needs staff, one owner, a free name and a fitting default", async () => {
  const { categoryId } = await withValues({});
  const fieldOf = async (fields: object) =>
    (await refusal(createProperty(staff, { categoryId, name: "New", ...fields }))).field;
  expect(await fieldOf({ categoryId: null })).toBe("categoryId");
  expect(await fieldOf({ name: "TRAIT" })).toBe("name");
  expect(await fieldOf({ type: "tags" })).toBe("options");
  expect(await fieldOf({ type: "date", default: "soon" })).toBe("default");
  await expect(createProperty(ANONYMOUS, { categoryId, name: "New" })).rejects.toThrow();
});
