import fc from "fast-check";
import { expect, test } from "vitest";
import { isRefusal } from "@/platform/errors/refusal";
import { BLOCKS } from "./blocks";
import { compareDocuments } from "@/modules/website/editing/compare";
import { safeLink, videoSource } from "./links";
import { pagePath, pathKey, pathUrl } from "@/modules/website/redirects/paths";
import { MAX_BLOCKS, validateDocument } from "./validate";

const page = (...content: unknown[]) => validateDocument({ content });
const text = (id: string, body: string) => ({ type: "text", props: { id, body } });

function refusalOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (isRefusal(error)) return error.problems[0]?.code;
    throw error;
  }
}

test("script is taken out of text and links, inside columns too", () => {
  const inner = text("a", '<p onclick="x()">Hi<script>x()</script> <a href="javascript:x()">there</a></p>');
  const json = JSON.stringify(
    page(
      { type: "columns", props: { first: [inner] } },
      { type: "hero", props: { buttonLink: " JavaScript:x()" } },
    ),
  );
  expect(json).toContain("there");
  expect(json).not.toMatch(/x\(\)|<script|onclick/i);
});

test("a block of an unknown type is kept whole", () => {
  const unknown = { type: "countdown", props: { id: "c", until: "2030", nested: [{ deep: true }] } };
  expect(page(unknown).content).toEqual([unknown]);
});

test("a document past a limit, or from a later version, is refused", () => {
  const nest = (depth: number): object =>
    depth ? { type: "columns", props: { first: [nest(depth - 1)] } } : text("a", "");
  expect(refusalOf(() => page(nest(3)))).toBeUndefined();
  expect(refusalOf(() => page(nest(4)))).toBe("TOO_DEEP");
  expect(refusalOf(() => page(...Array(MAX_BLOCKS + 1).fill(text("a", ""))))).toBe("TOO_MANY");
  expect(refusalOf(() => page(...Array(9).fill(text("a", "x".repeat(150_000)))))).toBe("TOO_BIG");
  expect(refusalOf(() => validateDocument({ schemaVersion: 2 }))).toBeDefined();
});

test("any JSON is refused, or becomes a document that validates to itself", () => {
  const names = Object.values(BLOCKS).flatMap((fields) => Object.keys(fields));
  const block = fc.record({
    type: fc.constantFrom(...Object.keys(BLOCKS), "other"),
    props: fc.dictionary(fc.constantFrom(...names), fc.oneof(fc.string(), fc.jsonValue())),
  });
  fc.assert(
    fc.property(fc.array(block, { maxLength: 4 }), (blocks) => {
      if (refusalOf(() => page(...blocks))) return;
      const document = page(...blocks);
      expect(validateDocument(document)).toEqual(document);
    }),
  );
});

test.each([
  ["example.com/a", "https://example.com/a"],
  ["ada@example.com", "mailto:ada@example.com"],
  ["/shop?q=1", "/shop?q=1"],
  ["//evil.example", ""],
  ["/\\evil.example", ""],
  ["java\nscript:x()", ""],
  ["data:text/html,x", ""],
])("the link %j becomes %j", (typed, link) => expect(safeLink(typed)).toBe(link));

test("only known video hosts are framed", () => {
  expect(videoSource("https://youtu.be/abcdefghijk")?.url).toBe(
    "https://www.youtube-nocookie.com/embed/abcdefghijk",
  );
  expect(videoSource("https://youtube.com.evil.example/embed/abcdefghijk")).toBeNull();
});

test("paths nest, take any script and avoid the shop's own routes", () => {
  expect(pagePath(" Über uns/Бидний Тухай/ ", "page")).toBe("/über-uns/бидний-тухай");
  expect(pagePath("花の手入れ", "post")).toBe("/blog/花の手入れ");
  expect(pagePath("/shopping", "page")).toBe("/shopping");
  for (const path of ["/Shop", "/admin/x", "/%61pi", "/sitemap-2.xml"])
    expect(refusalOf(() => pagePath(path, "page"))).toBe("PATH_RESERVED");
});

test("whatever becomes a page's path is found again from its URL", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (typed) => {
      if (refusalOf(() => pagePath(typed, "page"))) return;
      const path = pagePath(typed, "page");
      expect(pathKey(pathUrl(path))).toBe(path);
    }),
  );
});

test("a comparison names what was edited, added and removed", () => {
  const changes = compareDocuments(
    page(text("a", "<p>Red roses</p>"), text("b", "Gone")),
    page(text("a", "<p>White roses</p>"), text("c", "New")),
  );
  expect(changes.map(({ change }) => change)).toEqual(["edited", "removed", "added"]);
  expect(changes[0]!.text.filter(({ added }) => added)).toMatchObject([{ value: "White" }]);
});
