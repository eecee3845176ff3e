import { config } from "@/platform/config";

const PRIVATE_PATHS = ["/admin", "/api/", "/my", "/shop/cart", "/shop/checkout", "/shop/confirmation/"];

export function robotsText(): string {
  // A bare prefix would also hide a product such as /shop/cartridge-12.
  const patterns = PRIVATE_PATHS.flatMap((path) => (path.endsWith("/") ? [path] : [`${path}$`, `${path}/`]));
  const rules = patterns.map((pattern) => `Disallow: ${pattern}`);
  return ["User-agent: *", ...rules, "", `Sitemap: ${config().origin}/sitemap.xml`, ""].join("\n");
}
