import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { cookieName } from "@/platform/http/cookie-names";
import { acceptedEncoding } from "../encodings";
import { cacheKeyOf } from "./key";

beforeAll(() => void vi.stubEnv("CASELOT_SECRET", "s".repeat(32)));

const keyOf = (url: string, headers = {}) => cacheKeyOf(url, url, { host: "shop", ...headers });

test("a render sees nothing that is not in its key", () => {
  const headers = fc.dictionary(
    fc.constantFrom("cookie", "rsc", "authorization", "x-forwarded-host", "host"),
    fc.constantFrom("1", "a=b", `${cookieName("picked")}=2`),
  );
  fc.assert(
    fc.property(headers, headers, (one, other) => {
      const a = keyOf("/shop", one)!;
      const b = keyOf("/shop", other)!;
      expect(a.text === b.text).toBe(JSON.stringify(a.headers) === JSON.stringify(b.headers));
      expect(JSON.stringify(a.headers)).not.toMatch(/authorization|forwarded|"cookie":"a=b/);
    }),
  );
});

test("sessions, carts and personal paths have no key", () => {
  for (const name of ["session", "cart"])
    expect(keyOf("/shop", { cookie: `a=b; ${cookieName(name)}=1` })).toBeNull();
  for (const url of ["/my", "/shop/cart?x", "/shop/checkout", "/admin/orders"]) expect(keyOf(url)).toBeNull();
  expect(keyOf("/shop/cartons-12")).not.toBeNull();
});

test.each([
  ["gzip, deflate, br", "br"],
  ["br;q=0, gzip;q=0.5", "gzip"],
  ["gzip;q=0.0", "identity"],
  [undefined, "identity"],
])("Accept-Encoding %s gives %s", (header, encoding) => expect(acceptedEncoding(header)).toBe(encoding));
