import fc from "fast-check";
import { expect, test } from "vitest";
import { sourceOf, typedSource } from "./source";

const word = fc.string({ unit: fc.constantFrom(..."aZ1é&=%+?#/ "), minLength: 1 });
const params = fc.array(fc.tuple(word, word), { maxLength: 5 });
const address = (pairs: [string, string][]) => `/index.php?${new URLSearchParams(pairs)}`;

test("neither the order of parameters nor tracking changes a source", () =>
  fc.assert(
    fc.property(params, (pairs) => {
      expect(sourceOf(address([["utm_source", "mail"], ...pairs.toReversed()]))).toEqual(
        sourceOf(address(pairs)),
      );
    }),
  ));

test("a source reads the same when it is written out again", () =>
  fc.assert(
    fc.property(params, (pairs) => {
      const source = sourceOf(address(pairs));
      expect(sourceOf(typedSource(source))).toEqual(source);
    }),
  ));
