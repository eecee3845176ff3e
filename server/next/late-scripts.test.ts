import fc from "fast-check";
import { expect, test } from "vitest";
import { withLateScripts } from "./late-scripts";

const STYLE = '<link rel="stylesheet" href="/_next/a.css"/>';
const HEAD = `${STYLE}<link rel="preload" as="script" href="/_next/a.js"/><script src="/_next/b.js" async=""></script>`;
const late = (html: string) => withLateScripts(Buffer.from(html)).toString();

test("the scripts give way to a loader, ahead of the style sheet, and no other byte changes", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (text) => {
      const body = `</head><body>${text.replaceAll("<", "&lt;")}$&</body>`;
      const [before, after] = late(`<head>${HEAD}${body}`).split(')(["/_next/b.js"])</script>');
      expect(before).toMatch(/^<head><script>\(sources =>/);
      expect(after).toBe(STYLE + body);
    }),
  );
});

test("a page that is empty without its scripts keeps them", () => {
  const shell = `<html id="__next_error__"><head>${HEAD}</head></html>`;
  expect(late(shell)).toBe(shell);
});
