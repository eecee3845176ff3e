import { expect, test } from "vitest";
import { countQueries } from "@/testing/shop";
import { type RequestContext, withRequestContext } from "../http/request-context";
import { db, sidePool, transaction } from "./client";

const requestFor = (url: string): RequestContext => ({
  traceId: "test",
  clientAddress: "local",
  url,
  remembers: true,
  queries: { count: 0, first: [] },
});

test("a shopper's query is prepared, and the back office's is not", async () => {
  const prepared = await transaction(async () => {
    await withRequestContext(
      requestFor("/shop"),
      async () => await db().$queryRaw`SELECT ${1}::int AS shopper`,
    );
    await withRequestContext(
      requestFor("/admin"),
      async () => await db().$queryRaw`SELECT ${1}::int AS staff`,
    );
    return db().$queryRaw`SELECT statement FROM pg_prepared_statements`;
  });
  expect(prepared).toEqual([{ statement: "SELECT $1::int AS shopper" }]);
});

test("each query is noted once for its request, in a transaction or outside one", async () => {
  const request = requestFor("/shop");
  await withRequestContext(request, async () => {
    await db().$queryRaw`SELECT 1`;
    await transaction(() => Promise.all([db().$queryRaw`SELECT 2`, db().$queryRaw`SELECT 3`]));
  });
  const noted = request.queries!.first.map(({ sql }) => sql);
  expect(noted).toEqual(["SELECT 1", "BEGIN", "SELECT 2", "SELECT 3", "COMMIT"]);
});

test("tests count the queries of both pools", async () => {
  expect(
    await countQueries(() => Promise.all([db().$queryRaw`SELECT 1`, sidePool().query("SELECT 2")])),
  ).toBe(2);
});
