import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { cookieName } from "@/platform/http/cookie-names";
import { acceptedEncoding } from "../encodings";
import { readCookies } from "./cookies";
import { isPublicPage, pageKeyOf } from "./key";

beforeAll(() => void vi.stubEnv("CASELOT_SECRET", "s".repeat(32)));

const keyOf = (url: string, headers: Record<string, string> = {}) =>
  pageKeyOf({ url, path: url, headers: { host: "shop", ...headers }, cookies: readCookies(headers.cookie)! });

test("a render sees nothing that is not in its key", () => {
  const headers = fc.dictionary(
    fc.constantFrom("cookie", "rsc", "authorization", "x-forwarded-host", "host"),
    fc.constantFrom("1", "a=b", `${cookieName("picked")}=2`),
  );
  fc.assert(
    fc.property(headers, headers, (one, other) => {
      const a = keyOf("/shop", one)!;
      const b = keyOf("/shop", other)!;
      expect(a.text === b.text).toBe(JSON.stringify(a.render) === JSON.stringify(b.render));
      expect(JSON.stringify(a.render)).not.toMatch(/authorization|forwarded|"cookie":"a=b/);
    }),
  );
});

test("personal paths are no public pages", () => {
  for (const url of ["/my", "/shop/cart?x", "/shop/checkout", "/admin/orders"])
    expect(isPublicPage(url)).toBe(false);
  expect(isPublicPage("/shop/cartons-12")).toBe(true);
});

test.each([
  ["gzip, deflate, br", "br"],
  ["br;q=0, gzip;q=0.5", "gzip"],
  ["gzip;q=0.0", "identity"],
  [undefined, "identity"],
])("Accept-Encoding %s gives %s", (header, encoding) => expect(acceptedEncoding(header)).toBe(encoding));
