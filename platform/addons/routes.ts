import type { AddonRoute, Manifest } from "./manifest";
import { installedAddons } from "./registry";

/**
 * The parameters of a pattern such as /alerts/:id, or null if the address does not match it. `URLPattern` would do
 * this, but Node 20 lacks it.
 */
export function matchPath(pattern: string, address: string): Record<string, string> | null {
  const wanted = pattern.split("/");
  const given = address.replace(/\/?(\?.*)?$/, "").split("/");
  const fits =
    wanted.length === given.length &&
    wanted.every((part, index) => (part.startsWith(":") ? given[index] : part === given[index]));
  if (!fits) return null;
  return Object.fromEntries(
    wanted.flatMap((part, index) =>
      part.startsWith(":") ? [[part.slice(1), decodeURIComponent(given[index] ?? "")]] : [],
    ),
  );
}

/** Asks the database only when some add-on, installed or not, has such a route. */
export async function findAddonRoute(
  method: string,
  address: string,
): Promise<{ route: AddonRoute; params: Record<string, string> } | null> {
  const routeIn = ({ routes = [] }: Manifest): AddonRoute | undefined =>
    routes.find(({ methods, path }) => methods.some((one) => one === method) && matchPath(path, address));
  const [addon] = await installedAddons(routeIn);
  const route = addon && routeIn(addon);
  return route ? { route, params: matchPath(route.path, address) ?? {} } : null;
}
