import { beforeAll, expect, test } from "vitest";
import { createCategory } from "@/modules/goods/catalog/categories";
import { createProperty } from "@/modules/goods/catalog/properties/define";
import { guest, product, staff } from "@/testing/shop";
import { listCards } from "./cards";
import { filterQuery, type ProductFilter, readFilter } from "./filter";
import { relatedCards } from "./related";

let flowers: number, roses: number;
const ids: Record<string, number> = {};

beforeAll(async () => {
  flowers = (await createCategory(staff, { name: "Flowers" })).id;
  roses = (await createCategory(staff, { name: "Roses", parentId: flowers })).id;
  await createProperty(staff, { categoryId: flowers, name: "Origin", isFilter: true });
  await createProperty(staff, { categoryId: flowers, name: "Grower", isFilter: true, isShown: false });
  await createProperty(staff, { categoryId: flowers, name: "Scent" });
  for (const [name, categoryId, listPrice, Origin, colours, stock] of [
    ["A", roses, "1", "Kenya", ["Red", "White"], 5],
    ["B", roses, "4.99", "Ecuador", ["Red"], 4],
    ["C", flowers, "5", "Kenya", ["White"], null],
    ["D", flowers, "30", "Kenya", ["Blue"], 9],
  ] as const) {
    const variants = colours.map((Colour) => ({ options: { Colour }, stock }));
    const properties = { Origin, Grower: name, Scent: name };
    ids[name] = (
      await product({ name, categoryId, listPrice, properties, variants, quantityRule: { min: 5 } })
    ).id;
  }
});

async function listed(filter: ProductFilter) {
  const { cards, facets } = await listCards(await guest(), filter, { withFacets: true });
  const traits = facets!.traits.map(({ name, values }) => [
    name,
    values.map(({ value, count }) => `${value} ${count}`).join(", "),
  ]);
  return { ...facets!, names: cards.map(({ name }) => name).join(""), traits: Object.fromEntries(traits) };
}

test("options and shown, filterable properties are counted by product", async () => {
  const { traits, inStock } = await listed({});
  expect(traits).toEqual({ Colour: "Blue 1, Red 2, White 2", Origin: "Ecuador 1, Kenya 3" });
  expect(inStock).toBe(3);
  expect((await listed({ traits: { Grower: ["A"] } })).names).toBe("");
});

test("a choice narrows the other groups, and not its own", async () => {
  expect(await listed({ traits: { Colour: ["Red"] } })).toMatchObject({
    names: "AB",
    traits: { Colour: "Blue 1, Red 2, White 2", Origin: "Ecuador 1, Kenya 1" },
    inStock: 1,
    categories: { [flowers]: 2, [roses]: 2 },
  });
  expect((await listed({ traits: { Colour: ["Red", "Blue"], Origin: ["Kenya"] } })).names).toBe("AD");
  expect((await listed({ categoryId: roses, inStock: true })).names).toBe("A");
});

test("a choice that finds nothing can still be taken back", async () =>
  expect((await listed({ traits: { Colour: ["Green"] } })).traits.Colour).toContain("Green 0"));

test("each price range finds as many products as it says", async () => {
  const { prices } = await listed({});
  const found = [];
  for (const { min, max } of prices) found.push((await listed({ minPrice: min, maxPrice: max })).names);
  expect(found).toEqual(["A", "B", "C", "D"]);
  expect(prices.map(({ count }) => count)).toEqual([1, 1, 1, 1]);
});

test("a page past the end still knows the total", async () =>
  expect(await listCards(await guest(), {}, { page: 9, size: 3 })).toMatchObject({
    cards: [],
    total: 4,
    pages: 2,
  }));

test("an address gives its filter back, less what is wrong in it", () => {
  const filter = readFilter({ "f.Colour": ["Red", "Red", ""], min: "1,5", max: "-3", stock: "1" }, "de");
  expect(filter).toEqual({ traits: { Colour: ["Red"] }, minPrice: "1.5", inStock: true });
  expect(readFilter(filterQuery(filter), "de")).toEqual(filter);
});

test("related products are the chosen ones that are visible, then neighbours in stock", async () => {
  const draft = await product({ published: false });
  const cards = await relatedCards(await guest(), {
    id: 0,
    categoryId: roses,
    relatedIds: [ids.D!, draft.id, ids.C!],
  });
  expect(cards.map(({ name }) => name)).toEqual(["D", "C", "A"]);
  expect(await relatedCards(await guest(), { id: ids.A!, categoryId: roses, relatedIds: [] })).toEqual([]);
});
