import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");

function routesNamed(file: string) {
  return readdirSync(path.join(root, "app"), { recursive: true, encoding: "utf8" })
    .filter((name) => path.basename(name) === file)
    .map((name) => ({
      route: `/${path
        .dirname(name)
        .split(path.sep)
        .filter((part) => !/^[(.]/.test(part))
        .join("/")}`,
      source: readFileSync(path.join(root, "app", name), "utf8"),
    }));
}

/** An address for a route, with the first record wherever it takes one. */
export const addressOf = (route: string) => route.replace(/\[+[^\]]*\]+/g, "1");

export const pageRoutes = () => routesNamed("page.tsx").map(({ route }) => route);

export const adminPages = () =>
  pageRoutes()
    .filter((route) => route.startsWith("/admin"))
    .map(addressOf);

/** "METHOD /route" for every handler that a route file exports. */
export const apiRoutes = () =>
  routesNamed("route.ts").flatMap(({ route, source }) =>
    [...source.matchAll(/(?:const|function|as) (GET|POST|PUT|PATCH|DELETE)\b/g)].map(
      ([, method]) => `${method} ${route}`,
    ),
  );

/** Every server action in the production build, with a page that it can be posted to. */
export function serverActions() {
  const { node } = JSON.parse(
    readFileSync(path.join(root, ".next/server/server-reference-manifest.json"), "utf8"),
  );
  return Object.entries<{ exportedName: string; filename: string; workers: object }>(node).map(
    ([id, { exportedName, filename, workers }]) => ({
      id,
      name: exportedName,
      file: filename,
      page: addressOf(Object.keys(workers)[0]!.replace(/^app|\/\(\w+\)|\/page$/g, "")) || "/",
    }),
  );
}
