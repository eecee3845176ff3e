import { originOf, type Site } from "@/modules/base/sites/shop";
import { prefixOf, withPrefix } from "@/platform/language/languages";

const PRIVATE_PATHS = [
  "/admin",
  "/api/",
  "/my",
  "/shop/cart",
  "/shop/checkout",
  "/shop/confirmation/",
  "/shop/invoice/",
  "/payment/",
  "/website/lang/",
];

/** Filters combine without end, and a crawler that ignores nofollow would never finish. */
const FILTERED = ["f.", "min=", "max=", "stock="].flatMap((name) => [`/*?${name}`, `/*&${name}`]);

export function defaultRules(site: Site): string {
  const paths = new Set(
    site.languages.flatMap((language) =>
      PRIVATE_PATHS.map((path) => withPrefix(prefixOf({ site, language }), path)),
    ),
  );
  // A bare prefix would also hide a product such as /shop/cartridge-12.
  const patterns = [...paths].flatMap((path) => (path.endsWith("/") ? [path] : [`${path}$`, `${path}/`]));
  return ["User-agent: *", ...[...patterns, ...FILTERED].map((pattern) => `Disallow: ${pattern}`)].join("\n");
}

export function robotsText(site: Site): string {
  if (site.noindex) return CLOSED_RULES;
  return `${site.robots ?? defaultRules(site)}\n\nSitemap: ${originOf(site)}/sitemap.xml\n`;
}

export const CLOSED_RULES = "User-agent: *\nDisallow: /\n";
