import { expect, test } from "vitest";
import { matchPath } from "./routes";

test.each([
  ["/alerts/7", { id: "7" }],
  ["/alerts/a%20b/?next=/x/y", { id: "a b" }],
  ["/alerts/", null],
  ["/alerts/7/more", null],
  ["/other/7", null],
])("/alerts/:id reads %s as %j", (address, params) =>
  expect(matchPath("/alerts/:id", address)).toEqual(params),
);
