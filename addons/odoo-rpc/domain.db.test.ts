import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { staff } from "@/testing/shop";
import { callModel } from "./methods";

const call = (model: string, method: string, ...args: unknown[]) => callModel(staff, model, method, args, {});
const search = (domain: unknown, ...more: unknown[]) => call("product.template", "search", domain, ...more);

/** By id, less one: 1 holds 2, which holds 3. */
const CATEGORIES = [
  { name: "Flowers", parent_id: false },
  { name: "Roses", parent_id: 1 },
  { name: "Spray", parent_id: 2 },
  { name: "Vases", parent_id: false },
];
const PRODUCTS = [
  { name: "Rose", default_code: "R-1", list_price: 2.5, is_published: true, categ_id: 2 },
  { name: "rosemary", default_code: false, list_price: 0, is_published: false, categ_id: 1 },
  { name: "O'Hara 100%", default_code: "r_1", list_price: 10, is_published: true, categ_id: 3 },
  { name: "Vase \\ $1 ?", default_code: "V", list_price: 10, is_published: false, categ_id: 4 },
  { name: "Twine", default_code: false, list_price: 1, is_published: true, categ_id: false },
];
type Product = (typeof PRODUCTS)[number];

beforeAll(async () => {
  await call("product.category", "create", CATEGORIES);
  await call("product.template", "create", PRODUCTS);
});

/** A domain, and the same test in plain JavaScript. */
type Case = [domain: unknown[], holds: (product: Product) => boolean];

const lineage = (id: unknown): unknown[] =>
  id ? [id, ...lineage(CATEGORIES[Number(id) - 1]!.parent_id)] : [];
const pattern = (text: string, flags: string) =>
  new RegExp(`^${text.replace(/[$?]/g, "\\$&").replaceAll("%", ".*").replaceAll("_", ".")}$`, flags);

const TESTS: Record<string, (own: never, given: never) => boolean> = {
  "=": (own, given) => own === given,
  "!=": (own, given) => own !== given,
  "=?": (own, given) => given === false || own === given,
  in: (own, given: unknown[]) => given.includes(own),
  "not in": (own, given: unknown[]) => !given.includes(own),
  "<": (own, given) => own < given,
  "<=": (own, given) => own <= given,
  ">": (own, given) => own > given,
  ">=": (own, given) => own >= given,
  like: (own, given) => pattern(`%${given}%`, "").test(own || ""),
  ilike: (own, given) => pattern(`%${given}%`, "i").test(own || ""),
  "not like": (own, given) => !TESTS.like!(own, given),
  "not ilike": (own, given) => !TESTS.ilike!(own, given),
  "=like": (own, given) => pattern(given, "").test(own || ""),
  "=ilike": (own, given) => pattern(given, "i").test(own || ""),
  child_of: (own, given) => lineage(own).includes(given),
  parent_of: (own, given) => lineage(given).includes(own),
};

const terms = (name: keyof Product, operators: string[], values: fc.Arbitrary<unknown>) =>
  fc
    .tuple(fc.constantFrom(...operators), values)
    .map(([operator, value]): Case => [
      [[name, operator, value]],
      (one) => TESTS[operator]!(one[name] as never, value as never),
    ]);

const word = fc.constantFrom("Rose", "rose", "r_1", "R%", "'", "$1 ?", "%", "");
const leaf = fc.oneof(
  ...(Object.keys(PRODUCTS[0]!) as (keyof Product)[]).flatMap((name) => {
    const value = fc.constantFrom(...PRODUCTS.map((one) => one[name]));
    return [
      terms(name, ["=", "!=", "=?"], value),
      terms(name, ["in", "not in"], fc.array(value, { maxLength: 3 })),
    ];
  }),
  terms("list_price", ["<", "<=", ">", ">="], fc.constantFrom(0, 2.5, 3, 10)),
  ...(["name", "default_code"] as const).map((name) =>
    terms(
      name,
      Object.keys(TESTS).filter((one) => one.includes("like")),
      word,
    ),
  ),
  terms("categ_id", ["child_of", "parent_of"], fc.integer({ min: 1, max: 4 })),
);
const { domain } = fc.letrec<{ domain: Case }>((tie) => ({
  domain: fc.oneof(
    { maxDepth: 4 },
    leaf,
    tie("domain").map(([inner, holds]): Case => [["!", ...inner], (one) => !holds(one)]),
    fc
      .tuple(fc.constantFrom("&", "|"), tie("domain"), tie("domain"))
      .map(([sign, [left, first], [right, second]]): Case => [
        [sign, ...left, ...right],
        (one) => (sign === "&" ? first(one) && second(one) : first(one) || second(one)),
      ]),
  ),
}));

test("a domain finds what plain JavaScript finds", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(domain, { minLength: 1, maxLength: 2 }), async (cases) => {
      const wanted = PRODUCTS.flatMap((one, index) =>
        cases.every(([, holds]) => holds(one)) ? [index + 1] : [],
      );
      expect(
        await search(
          cases.flatMap(([part]) => part),
          0,
          0,
          "id",
        ),
      ).toEqual(wanted);
    }),
    { numRuns: 150 },
  );
});

test.each([
  [["categ_id.parent_id.name", "=", "Flowers"], [1]],
  [
    ["categ_id.name", "!=", "Roses"],
    [2, 3, 4],
  ],
  [
    ["categ_id", "ilike", "flowers / roses"],
    [1, 3],
  ],
  [["categ_id", "=", "Roses"], [1]],
  [
    ["categ_id", "child_of", [3, 4]],
    [3, 4],
  ],
  [
    ["categ_id", "child_of", "roses"],
    [1, 3],
  ],
  [
    ["categ_id.child_id", "=", false],
    [3, 4],
  ],
  [
    ["categ_id", "any", ["|", ["name", "=", "Vases"], ["parent_id", "=", 2]]],
    [3, 4],
  ],
  [
    ["categ_id", "not any", [["parent_id", "=", false]]],
    [1, 3, 5],
  ],
  [["product_variant_ids.default_code", "=ilike", "v"], [4]],
  [
    ["product_variant_ids", "in", [2, 5]],
    [2, 5],
  ],
  [["name", "like", "100\\%"], [3]],
  [["name", "=like", "Vase \\"], []],
  [["name", "=", "x' OR ''='"], []],
  [["create_date", "<", "2020-01-01 00:00:00"], []],
  [
    ["write_date", ">", "2020-01-01"],
    [1, 2, 3, 4, 5],
  ],
  [[0, "=", 1], []],
])("%j finds %j", async (term, ids) => {
  expect(await search([term], 0, 0, "id")).toEqual(ids);
});

test("order, limit and offset", async () => {
  expect(await search([], 0, false, "list_price desc, id desc")).toEqual([4, 3, 1, 5, 2]);
  expect(await search([], 1, 2, "categ_id DESC NULLS LAST")).toEqual([3, 1]);
  expect(await call("product.template", "search_count", [["list_price", "=", 10]])).toBe(2);
  await expect(search([], 0, 0, "name; id")).rejects.toThrow("Invalid order");
  await expect(search([], -1)).rejects.toThrow("offset");
});

test("a long chain of alternatives runs, and a longer one is a fault", async () => {
  const chain = (length: number) => [
    ...Array(length - 1).fill("|"),
    ...Array.from({ length }, (_, id) => ["id", "=", id]),
  ];
  expect(await search(chain(1000))).toHaveLength(5);
  await expect(search(chain(1001))).rejects.toThrow("at most");
});

test.each([
  [["|", ["id", "=", 1]], "too few operands"],
  [[["id", "~", 1]], "Invalid operator"],
  [[["id", "="]], "Invalid leaf"],
  [[["name.id", "=", 1]], "Only a relation"],
  [[["list_price", ">", "dear"]], "not a number"],
  [[["write_date", ">", "2026-02-31"]], "not a time"],
])("%j is a fault", async (given, message) => {
  await expect(search(given)).rejects.toThrow(message);
});
