import fc from "fast-check";
import { expect, test } from "vitest";
import { idInSlug, slug } from "./slug";

test("slugs drop accents and keep other scripts", () => {
  expect([slug("Café au Lait!", 7), decodeURIComponent(slug("Белый чай", 7)), slug("***", 7)]).toEqual([
    "cafe-au-lait-7",
    "белый-чай-7",
    "7",
  ]);
});

test("any name gives one safe path segment that leads back to its id", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "binary", maxLength: 200 }),
      fc.integer({ min: 1, max: 2 ** 31 - 1 }),
      (name, id) => {
        expect(slug(name, id)).toMatch(/^[a-z\dA-F%-]+$/);
        expect(idInSlug(slug(name, id))).toBe(id);
      },
    ),
  );
});
