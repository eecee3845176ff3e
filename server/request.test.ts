import { expect, test } from "vitest";
import { findClientAddress } from "./request";

test("a forwarded address is believed only as far as there are trusted proxies", () => {
  expect([0, 1, 2, 5].map((proxies) => findClientAddress("proxy", "forged, client", proxies))).toEqual([
    "proxy",
    "client",
    "forged",
    "forged",
  ]);
});
