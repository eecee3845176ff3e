import type { Faker } from "@faker-js/faker";
import { categoryFinder } from "@/modules/goods/catalog/category-paths";
import type { ProductInput } from "@/modules/goods/catalog/product-input";
import { lockProducts, PRODUCTS_PER_BATCH, saveProducts } from "@/modules/goods/catalog/product-save";
import { createProperty } from "@/modules/goods/catalog/properties/define";
import { createPricelist } from "@/modules/goods/pricing/pricelist-save";
import { at } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { isRefusal } from "@/platform/errors/refusal";
import { COLOURS, MATERIALS, RANGE, SHELVES, SIZES, STYLES, USES } from "./range";
import type { Step } from "./step";

const DEPARTMENTS = Object.keys(RANGE);

export function productHandle(seed: number, index: number): string {
  return `populated-${seed}-${index + 1}`;
}

export const categoryStep: Step = {
  needs: [],
  count: () => DEPARTMENTS.length,
  batch: DEPARTMENTS.length,
  async make({ actor }, items) {
    const finder = await categoryFinder(actor);
    for (const { path } of SHELVES) await finder.idOf(path);
    for (const [index] of items) {
      const categoryId = await finder.idOf([at(DEPARTMENTS, index)]);
      if (await db().property.count({ where: { categoryId, name: "Material" } })) continue;
      await createProperty(actor, {
        categoryId,
        name: "Material",
        type: "selection",
        options: MATERIALS,
        isFilter: true,
      });
    }
  },
};

function inventProduct(faker: Faker, seed: number, index: number): ProductInput & { path: string[] } {
  const { arrayElement: pick, arrayElements: some } = faker.helpers;
  const { path, goods } = pick(SHELVES);
  const good = pick(goods);
  const material = pick(MATERIALS);
  const style = pick(STYLES);
  const step = pick([1, 1, 2, 4, 6, 10, 12, 24]);
  const cents = Math.round(Math.exp(faker.number.float({ min: 4, max: 9.5 })));
  const price = (factor: number): string =>
    decimal(Math.round(cents * factor))
      .div(100)
      .toFixed();
  // Products get one, two and three variants in turn, which averages two.
  const count = (index % 3) + 1;
  const isSized = count > 1 && faker.datatype.boolean();
  return {
    path,
    name: `${faker.person.lastName()} ${style} ${material.toLowerCase()} ${good}`,
    handle: productHandle(seed, index),
    description: `<p>A ${style} ${good} in ${material.toLowerCase()}, made in ${faker.location.country()} for ${some(USES, 2).join(" and ")}.</p>`,
    published: index % 25 !== 24,
    listPrice: price(1),
    cost: price(0.55),
    properties: { Material: material },
    quantityRule: { min: String(step * pick([1, 1, 2])), step: String(step) },
    variants: (isSized ? SIZES.slice(0, count) : some(COLOURS, count)).map((value, place) => ({
      sku: `${good.slice(0, 3).toUpperCase()}-${seed}${String(index + 1).padStart(6, "0")}-${place + 1}`,
      barcode: faker.string.numeric(13),
      options: count === 1 ? {} : { [isSized ? "Size" : "Colour"]: value },
      price: isSized && place > 0 ? price(1 + place / 4) : null,
      stock: faker.number.int(9) === 0 ? 0 : faker.number.int({ min: 500, max: 9000 }),
      weightGrams: faker.number.int({ min: 20, max: 3000 }),
    })),
  };
}

export const productStep: Step = {
  needs: ["categories"],
  count: (products) => products,
  batch: PRODUCTS_PER_BATCH,
  async make({ actor, seed }, items) {
    const finder = await categoryFinder(actor);
    const saves = [];
    for (const [index, faker] of items) {
      const { path, ...fields } = inventProduct(faker, seed, index);
      saves.push({ row: null, input: { ...fields, categoryId: await finder.idOf(path) } });
    }
    await lockProducts([]);
    const refusal = (await saveProducts(actor, saves)).find(isRefusal);
    if (refusal) throw refusal;
  },
};

const RULES_PER_LIST = 1000;

export function pricelistName(seed: number, index: number): string {
  return `${at(["Trade", "Hospitality", "Retail partners", "Key accounts", "Export"], index % 5)} ${seed}.${index + 1}`;
}

/** A rule for every tenth product, over all the lists. */
export const pricelistStep: Step = {
  needs: ["products"],
  count: (products) => Math.max(2, products / 10 / RULES_PER_LIST),
  batch: 1,
  async make({ actor, seed, products }, items) {
    for (const [index, faker] of items) {
      const handles = Array.from({ length: products / 10 / this.count(products) - 1 }, () =>
        productHandle(seed, faker.number.int(products - 1)),
      );
      const targets = await db().product.findMany({
        where: { handle: { in: handles } },
        select: { id: true },
        orderBy: { id: "asc" },
      });
      const rules = targets.map(({ id }) => {
        const minQuantity = faker.helpers.arrayElement([24, 48, 120]);
        const maxQuantity = faker.helpers.arrayElement([0, 0, minQuantity * 10]);
        return {
          productId: id,
          minQuantity,
          maxQuantity,
          compute: "percentage",
          percent: faker.number.int({ min: 16, max: 30 }),
        };
      });
      await createPricelist(actor, {
        name: pricelistName(seed, index),
        rules: [{ compute: "percentage", percent: 5 + (index % 10) }, ...rules],
      });
    }
  },
};
