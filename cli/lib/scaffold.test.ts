import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { scaffoldAddon } from "./scaffold";

const root = mkdtempSync(path.join(tmpdir(), "caselot-scaffold-"));
cpSync("addons/_template", path.join(root, "addons/_template"), { recursive: true });
afterAll(() => rmSync(root, { recursive: true }));

test("writes the template under the new name, with its test", () => {
  const folder = scaffoldAddon(root, "gift-wrap");
  const read = (file: string) => readFileSync(path.join(folder, file), "utf8");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    path.extname(file),
  );
  expect(files).toContain("tally.db.test.ts");
  expect(files.filter((file) => /example.addon/i.test(read(file)))).toEqual([]);
  expect(read("manifest.ts")).toContain('name: "gift-wrap"');
  expect(read("tally.ts")).toContain("addon_gift_wrap.paid_order");
  expect(JSON.parse(read("messages/en.json")).title).toBe("Gift wrap");
});

test.each(["../out", "Caps", "x", "_template", "admin", "generated"])(
  "%s is refused, and nothing is written",
  (name) => {
    const before = readdirSync(root, { recursive: true });
    expect(() => scaffoldAddon(root, name)).toThrow(/name/);
    expect(readdirSync(root, { recursive: true })).toEqual(before);
  },
);

test("a name is refused if it is taken, or would share another's tables", () => {
  scaffoldAddon(root, "stock-alerts");
  expect(() => scaffoldAddon(root, "stock-alerts")).toThrow("stock-alerts exists already");
  expect(() => scaffoldAddon(root, "stock_alerts")).toThrow("stock-alerts exists already");
});
