import fc from "fast-check";
import { expect, test } from "vitest";
import { resemblanceOf, termOf, termOfColumn } from "./vocabulary";
import vocabulary from "./vocabulary.json";

const entries = Object.entries(vocabulary).flatMap(([term, headings]) =>
  headings.map((heading) => [term, heading] as const),
);

test("no heading names two terms, in any letter case or spacing", () => {
  for (const [term, heading] of entries) expect([heading, termOf(heading)]).toEqual([heading, term]);
  fc.assert(
    fc.property(
      fc.constantFrom(...entries),
      fc.constantFrom(" ", "_", "-", "\n"),
      fc.boolean(),
      ([term, heading], gap, isUpper) => {
        const spelt = ` ${heading.replaceAll(" ", gap)} *`;
        expect(termOf(isUpper ? spelt.toUpperCase() : spelt.toLowerCase())).toBe(term);
      },
    ),
  );
});

test.each([
  ["Min. order qty", "minimum"],
  ["minQty", "minimum"],
  ["Item #", "sku"],
  ["Price (EUR)", "price"],
  ["Preis in €", "price"],
  ["Discount %", "percentOff"],
  ["Stock (pcs)", "stock"],
  ["Price per 100", undefined],
  ["Price (incl. VAT)", undefined],
  ["Minimum stock", undefined],
])("%s is %s", (heading, term) => expect(termOf(heading)).toBe(term));

test.each([
  ["From", ["50", "500"], "floor"],
  ["From", ["", "15.03.2027"], "startsAt"],
  ["To", ["2027-04-30"], "endsAt"],
  ["Item", ["TUL-02", "00123"], "sku"],
  ["Item", ["Tulip", "Rose 60cm"], "name"],
])("%s over %j is %s", (heading, cells, term) => expect(termOfColumn(heading, cells)).toBe(term));

test.each([
  ["Trade price", ["1.20"], "price"],
  ["Trade", ["€1.20"], "price"],
  ["Carton", ["24"], "limit"],
  ["Season", ["2027-03-01"], "date"],
  ["Trade price", ["", "0.00"], undefined],
  ["Shelf", ["12"], undefined],
])("%s over %j resembles %s", (heading, cells, kind) => expect(resemblanceOf(heading, cells)).toBe(kind));
