import fc from "fast-check";
import { expect, test } from "vitest";
import { CART_MARKS } from "@/platform/cache/cart-marks";
import { storableText } from "@/platform/input/fields";
import { translator } from "@/platform/language/i18n";
import { findCartMarks, withCart } from "./cart-spans";

test("a page that was filled in for one cart can be filled in for any other", () => {
  const piece = fc.oneof(
    fc.string({ unit: "grapheme" }).map(storableText),
    fc.constantFrom(...Object.values(CART_MARKS)),
  );
  const count = fc.nat(1000);
  const language = fc.constantFrom("en", "de", "es", "fr", "ar", "mn");
  fc.assert(
    fc.property(fc.array(piece), count, count, language, (pieces, first, second, language) => {
      const page = Buffer.from(pieces.join(""));
      const once = withCart(page, findCartMarks(page, [language, "en"]), first);
      expect(withCart(once.body, once.cart, second).body.toString()).toBe(
        pieces
          .join("")
          .replaceAll(CART_MARKS.count, second > 0 ? String(second) : "")
          .replaceAll(CART_MARKS.label, translator(language)("frame.cartWithCount", { count: second })),
      );
    }),
  );
});

test("users' text cannot hold a mark", () =>
  expect(storableText(`a${CART_MARKS.count}${CART_MARKS.label}`)).toBe("a"));
