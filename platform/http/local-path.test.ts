import fc from "fast-check";
import { expect, test } from "vitest";
import { localPath } from "./local-path";

test("a path on this site is kept, and nothing else can lead away from it", () => {
  expect(localPath("/admin/orders?state=pending")).toBe("/admin/orders?state=pending");
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("/", "\\", ".", "..", "\t", "%2f", "evil.example", "https:", "@")),
      (parts) => {
        expect(new URL(localPath(parts.join("")) ?? "/", "https://shop.example").origin).toBe(
          "https://shop.example",
        );
      },
    ),
    { numRuns: 2000 },
  );
});
