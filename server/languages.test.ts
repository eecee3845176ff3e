import fc from "fast-check";
import { expect, test } from "vitest";
import { routeLanguage } from "./languages";

const languages = ["en", "fr", "pt-BR"];

test.each([
  ["/shop?a=1", undefined, { url: "/shop?a=1" }],
  ["/fr/shop?a=1", undefined, { language: "fr", url: "/shop?a=1" }],
  ["/pt-br", "fr", { language: "pt-BR", url: "/" }],
  ["/shop", "fr", { status: 303, location: "/fr/shop" }],
  ["/shop", "de", { url: "/shop" }],
  ["/en/shop", undefined, { status: 303, location: "/shop" }],
  ["/fr_FR/shop", undefined, { status: 301, location: "/fr/shop" }],
  ["/fr/", undefined, { status: 301, location: "/fr" }],
  ["/de/shop", undefined, { url: "/de/shop" }],
  ["/fr/robots.txt", undefined, { url: "/fr/robots.txt" }],
  ["/fr/fr/x", undefined, { status: 301, location: "/fr/x" }],
])("%s, wanting %s", (url, wanted, route) => expect(routeLanguage(url, languages, wanted)).toEqual(route));

test("no address redirects off the site, or without end", () => {
  const steps = fc.array(fc.constantFrom("en", "fr", "FR", "", "\\", "evil.example", "admin", "?x"), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(steps, fc.constantFrom(undefined, "fr", "en"), (parts, wanted) => {
      let route = routeLanguage(`/${parts.join("/")}`, languages, wanted);
      for (let hops = 0; "location" in route; hops++) {
        expect(new URL(route.location, "http://shop.test").host).toBe("shop.test");
        expect(hops).toBeLessThan(6);
        route = routeLanguage(route.location, languages, wanted);
      }
    }),
  );
});
