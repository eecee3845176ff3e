import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { demoCategories, demoHeroPicture, demoProducts } from "./index";

const variants = demoProducts.flatMap((product) => product.variants);
const repeatsIn = (values: string[]): string[] =>
  values.filter((value, index) => values.indexOf(value) !== index);

describe("demo catalogue", () => {
  it("has 40 products, 8 of them featured", () => {
    expect(demoProducts).toHaveLength(40);
    expect(demoProducts.filter((product) => product.featured)).toHaveLength(8);
  });

  it("uses each key and SKU once", () => {
    expect(repeatsIn(demoCategories.map(({ key }) => key))).toEqual([]);
    expect(repeatsIn(demoProducts.map(({ key }) => key))).toEqual([]);
    expect(repeatsIn(variants.map(({ sku }) => sku))).toEqual([]);
  });

  it("refers only to categories that are already listed", () => {
    const listed: string[] = [];
    for (const { key, parent } of demoCategories) {
      if (parent) expect(listed).toContain(parent);
      listed.push(key);
    }
    for (const { category } of demoProducts) expect(listed).toContain(category);
  });

  it("gives all variants of a product the same option names", () => {
    for (const product of demoProducts) {
      const names = new Set(product.variants.map(({ options = {} }) => Object.keys(options).join()));
      expect(names.size, product.key).toBe(1);
    }
  });
});

describe("demo pictures", () => {
  const square = { width: 1000, height: 1000 };
  const pictures = [
    { name: "hero", picture: demoHeroPicture, size: { width: 1600, height: 1200 } },
    ...[...demoCategories, ...demoProducts].map(({ key, picture }) => ({ name: key, picture, size: square })),
    ...variants.flatMap(({ sku, picture }) => (picture ? [{ name: sku, picture, size: square }] : [])),
  ];

  it.each(pictures)("$name is repeatable and readable", async ({ picture, size }) => {
    const svg = picture();
    // Compared as a boolean, since a diff of two pictures would flood the output.
    expect(picture() === svg).toBe(true);
    expect(/NaN|Infinity|undefined/.test(svg)).toBe(false);
    expect(await sharp(Buffer.from(svg)).metadata()).toMatchObject(size);
  });
});
