import { expect, test } from "vitest";
import { OPERATIONS } from "./operations";

test("no two operations have one route, where the first would hide the second", () => {
  const routes = OPERATIONS.map(({ method, path }) => `${method} ${path.replace(/:\w+/g, ":")}`);
  expect(routes.filter((route, index) => routes.indexOf(route) < index)).toEqual([]);
});
