import fc from "fast-check";
import { expect, test } from "vitest";
import { inDependencyOrder, loadingOrder } from "./order";

const addon = (name: string, ...depends: string[]) => ({ name, depends });

test("an add-on comes after all that it needs, and brings nothing else", () => {
  const all = [
    addon("top", "left", "right"),
    addon("other"),
    addon("left", "base"),
    addon("right", "base"),
    addon("base"),
  ];
  expect(inDependencyOrder(all, ["top"]).map(({ name }) => name)).toEqual(["base", "left", "right", "top"]);
});

test("a cycle and a missing dependency are named, and hold back only those that they touch", () => {
  const { sound, problems } = loadingOrder([
    addon("outer", "a"),
    addon("a", "b"),
    addon("b", "a"),
    addon("self", "self"),
    addon("needy", "gone"),
    addon("fine"),
  ]);
  expect(sound.map(({ name }) => name)).toEqual(["fine"]);
  expect(Object.fromEntries(problems)).toMatchObject({
    outer: { code: "ADDON_CYCLE", params: { cycle: "a → b → a" } },
    b: { code: "ADDON_CYCLE", params: { cycle: "b → a → b" } },
    self: { code: "ADDON_CYCLE", params: { cycle: "self → self" } },
    needy: { code: "ADDON_DEPENDENCY_MISSING", params: { name: "gone", needer: "needy" } },
  });
});

test("in any graph, each add-on either has a problem or loads once, after its dependencies", () =>
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(8), { maxLength: 2 }), { maxLength: 8 }), (edges) => {
      const { sound, problems } = loadingOrder(
        edges.map((needs, index) => addon(`${index}`, ...needs.map(String))),
      );
      const names = sound.map(({ name }) => name);
      expect([...names, ...problems.keys()].sort()).toEqual(Object.keys(edges));
      sound.forEach(({ depends }, place) =>
        expect(names.slice(0, place)).toEqual(expect.arrayContaining(depends)),
      );
    }),
  ));
