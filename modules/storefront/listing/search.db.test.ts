import { beforeAll, expect, test } from "vitest";
import { createCategory, updateCategory } from "@/modules/goods/catalog/categories";
import { deleteProduct, updateProduct } from "@/modules/goods/catalog/products";
import { createProperty } from "@/modules/goods/catalog/properties/define";
import { updatePage } from "@/modules/website/editing/pages";
import { searchPages } from "@/modules/website/pages/search";
import { openVisit } from "@/modules/storefront/visits/visit";
import { createSite } from "@/modules/base/sites/sites";
import { type Actor, ANONYMOUS } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { page } from "@/testing/content";
import { guest, product, staff } from "@/testing/shop";
import { listCards } from "./cards";
import { listPublicProducts } from "./public-products";

const found = async (search: string, language = "en", host?: string) =>
  (await listCards({ ...(await openVisit(ANONYMOUS, host)), language }, { search })).cards.map(
    ({ name }) => name,
  );

const pagesFound = async (search: string, actor: Actor = ANONYMOUS) =>
  (await searchPages(await openVisit(actor), search, 10)).map(({ title }) => title);

beforeAll(async () => {
  const { id: categoryId } = await createCategory(staff, { name: "Vessels" });
  await createProperty(staff, { categoryId, name: "Material" });
  await product({ name: "Crème Brûlée Dahlia" });
  await product({ name: "Tulip", description: "<p>Grown near <b>Haarlem</b>.</p>" });
  await product({ name: "Winter Berries", description: "<p>Goes well with a tulip.</p>" });
  await product({ name: "Refill for VS-100", featured: true, variants: [{ sku: "VS-1000" }] });
  await product({
    name: "Vase",
    categoryId,
    properties: { Material: "Porcelain" },
    variants: [{ sku: "VS-100", barcode: "4006381333931" }],
  });
  for (const name of ["红玫瑰花束", "白いバラの花かご", "Улаан сарнай", "100% cotton"])
    await product({ name });
  const { id } = await product({ name: "Candle" });
  await db().product.update({ where: { id }, data: { translations: { de: { name: "Duftende Kerze" } } } });
  await product({ name: "Orchid", published: false, variants: [{ sku: "ORC-1" }] });
  await product({
    name: "Edelweiss",
    siteId: (await createSite(staff, { name: "Alps", host: "alps.test" })).id,
    variants: [{ sku: "EDE-1" }],
  });
});

test.each([
  ["creme brulee", "Crème Brûlée Dahlia"],
  ["DÁHLIA", "Crème Brûlée Dahlia"],
  ["dah cre", "Crème Brûlée Dahlia"],
  ["dalhia", "Crème Brûlée Dahlia"],
  ["berry", "Winter Berries"],
  ["4006381333931", "Vase"],
  ["haarlem", "Tulip"],
  ["porcelain", "Vase"],
  ["porcelian vessel", "Vase"],
  ["玫瑰", "红玫瑰花束"],
  ["束", "红玫瑰花束"],
  ["バラ", "白いバラの花かご"],
  ["ばらの花", "白いバラの花かご"],
  ["САРНАЙ", "Улаан сарнай"],
  ["%", "100% cotton"],
])("“%s” finds %s alone", async (search, name) => expect(await found(search)).toEqual([name]));

test("an exact SKU comes first, and a name before a description", async () => {
  expect(await found("vs-100")).toEqual(["Vase", "Refill for VS-100"]);
  expect(await found("vs100")).toContain("Vase");
  expect(await found("tulip")).toEqual(["Tulip", "Winter Berries"]);
});

test("a translation is searched in its own language, beside the source", async () => {
  for (const search of ["kerzen", "candle"]) expect(await found(search, "de")).toEqual(["Duftende Kerze"]);
  expect(await found("kerze")).toEqual([]);
});

test.each(["'", '"', "\\", "_", "zz\0zz", "?!…", "&|!():*", "zz' OR 1=1 --", "\ud83c", "q".repeat(5000)])(
  "odd search %# finds nothing",
  async (search) => expect([await found(search), await pagesFound(search)]).toEqual([[], []]),
);

test("punctuation around a word is ignored", async () => {
  for (const search of ['"dahlia"', "dahlia%", "dah\0lia", "(dahlia:*)"])
    expect(await found(search)).toEqual(["Crème Brûlée Dahlia"]);
});

test("drafts and another site's products are never found", async () => {
  for (const search of ["orchid", "orchdi", "ORC-1", "edelweiss", "delwei", "EDE-1"])
    expect(await listPublicProducts(await guest(), { q: search })).toMatchObject({ items: [], total: 0 });
  expect(await found("edelweiss", "en", "alps.test")).toEqual(["Edelweiss"]);
});

test("the index follows a product, its variants and its category", async () => {
  const { id: categoryId } = await createCategory(staff, { name: "Shrubs" });
  const { id, variantId } = await product({ name: "Lilac", categoryId });
  expect(await found("lilac shrub")).toEqual(["Lilac"]);
  await updateProduct(staff, id, { name: "Syringa" });
  expect([await found("lilac"), await found("syringa")]).toEqual([[], ["Syringa"]]);
  await updateProduct(staff, id, { variants: [{ id: variantId, barcode: "96385074" }] });
  expect(await found("96385074")).toEqual(["Syringa"]);
  await updateCategory(staff, categoryId, { name: "Hedging" });
  expect([await found("shrub"), await found("hedging")]).toEqual([[], ["Syringa"]]);
  await deleteProduct(staff, id);
  expect(await found("syringa")).toEqual([]);
});

test("pages are found only by those who may read them", async () => {
  const { id } = await page({ title: "Care", content: "Trimming peonies" });
  await page({ title: "Members", content: "Peonies at cost", audience: "signedIn" });
  await page({ title: "Chosen", content: "Peonies", audience: "chosen", roles: ["admin"] });
  await page({ title: "Draft", content: "Peonies", published: false });
  for (const search of ["peony", "poenies", "trim"]) expect(await pagesFound(search)).toEqual(["Care"]);
  expect((await pagesFound("peony", await user())).sort()).toEqual(["Care", "Members"]);
  await updatePage(staff, id, { published: false });
  expect(await pagesFound("peony")).toEqual([]);
});
