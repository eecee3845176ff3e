import fc from "fast-check";
import { expect, test } from "vitest";
import { moveItem } from "./move-item";

const menu = (names: string) => [...names].map((name) => ({ name, isNested: name === name.toLowerCase() }));
const moved = (names: string, from: number, to: number) =>
  moveItem(menu(names), from, to)
    .map(({ name }) => name)
    .join("");

test("a heading takes its links along, and a link moves alone", () => {
  expect(moved("AaBbC", 0, 2)).toBe("BbAaC");
  expect(moved("AaBbC", 4, 1)).toBe("CAaBb");
  expect(moved("AaBbC", 1, 3)).toBe("ABbaC");
});

test("no move loses or repeats an item", () => {
  const place = fc.integer({ min: 0, max: 6 });
  fc.assert(
    fc.property(
      place,
      place,
      (from, to) => void expect([...moved("AabBCcD", from, to)].sort().join("")).toBe("ABCDabc"),
    ),
  );
});
