import { expect, test } from "vitest";
import { exported, lines, named, NO_CHANGE, run } from "@/testing/imports";
import { product } from "@/testing/shop";

const contentOf = async (name: string) => (await named(name)).variants[0]!.content;

test("contents are exported, and come back unchanged", async () => {
  await product({ name: "Espresso", content: "0.25 kg", variants: [{ content: "6 x 330 ml" }] });
  const file = await exported("products");
  expect(file.toString()).toMatch(/6 × 330 ml.*0\.25 kg/);
  expect(await run(file)).toMatchObject({ ...NO_CHANGE, warnings: [] });
});

test("a content that cannot be read is a warning, and its product is imported", async () => {
  const report = await run(
    lines("Name;Preis;Inhalt", "Öl;9,90;0,75 L", "Filter;2,50;100 Stück", "Sack;80;1.000 g"),
  );
  expect(report).toMatchObject({
    created: 3,
    warnings: [
      { code: "INVALID_CONTENT", row: 3, column: "Inhalt" },
      { code: "AMBIGUOUS_CONTENT", row: 4 },
    ],
  });
  expect([await contentOf("Öl"), await contentOf("Sack")]).toEqual(["0.75 l", ""]);
});

test("Shopify's unit price measure is the content", async () => {
  await run(
    lines(
      "URL handle,Title,Price,Unit price total measure,Unit price total measure unit",
      "soap,Soap,4.00,500.00,ml",
    ),
  );
  expect(await contentOf("Soap")).toBe("500 ml");
});
