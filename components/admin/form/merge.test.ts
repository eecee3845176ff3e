import { expect, test } from "vitest";
import { mergeEdits } from "./merge";

const small = { id: 1, price: "1", stock: "5" };
const medium = { id: 2, price: "2", stock: "5" };
const base = { name: "Rose", variants: [small, medium] };

test("a colleague's new row and changed field survive my edit of the same list", () => {
  const large = { id: 3, price: "3", stock: "99" };
  const mine = { ...base, variants: [{ ...small, price: "1.5" }, medium, { price: "9", stock: "0" }] };
  const theirs = { name: "Red rose", variants: [{ ...small, stock: "4" }, medium, large] };
  expect(mergeEdits(base, mine, theirs)).toEqual({
    name: "Red rose",
    variants: [{ id: 1, price: "1.5", stock: "4" }, medium, { price: "9", stock: "0" }, large],
  });
});

test("a row that either of us removed stays removed, and my value wins a shared field", () => {
  const merged = mergeEdits(
    base,
    { name: "Mine", variants: [small] },
    { name: "Theirs", variants: [medium] },
  );
  expect(merged).toEqual({ name: "Mine", variants: [] });
});
