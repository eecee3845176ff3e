import { expect, test } from "vitest";
import { updateSettings } from "@/modules/base/sites/settings";
import { db, sidePool } from "@/platform/db/client";
import { keyFor, startApi } from "@/testing/api";
import { refusal, staff } from "@/testing/shop";
import { mariaDbSource, postgresSource, SOURCE_PASSWORD } from "@/testing/source-databases";
import { priceOfSku, savedImport } from "@/testing/sql-imports";
import { browseRuns, getRun } from "../run-record";
import { startImport, workOnImport } from "../runs";
import { undoImport } from "../undo";
import { OTHER_RUNS_KEPT } from "./run-log";
import { queueSqlImport, runDueSqlImports } from "./start-run";
import { troubledImports } from "./tell-staff";
import { tryQuery } from "./try-query";

const erp = await postgresSource();
const mariaDb = await mariaDbSource();
const api = await startApi();

/** A table of ten products at 10.00 each, and an import of its changes that has run once. */
async function catalogue(table: string, fields: object = {}) {
  await erp.execute(`CREATE TABLE ${table} AS SELECT n AS id, '${table}-' || n AS sku, '${table} ' || n AS name,
    10.00::numeric AS price, now() AS changed FROM generate_series(1, 10) n`);
  const source = await savedImport(
    erp.url,
    `SELECT id, sku, name, price FROM ${table} WHERE changed > ?`,
    fields,
  );
  expect(await source.report()).toMatchObject({ created: 10 });
  const setPrice = (price: number, where = "true") =>
    erp.execute(`UPDATE ${table} SET price = ${price}, changed = now() WHERE ${where}`);
  return { ...source, setPrice };
}

async function goAhead(id: number) {
  await startImport(staff, id, {});
  await workOnImport.run({ id });
  return getRun(staff, id);
}

const mailsAbout = (name: string) => db().mail.count({ where: { subject: { contains: name } } });

test("the API saves and runs an import, for administrators only, and the password is nowhere to be read", async () => {
  const body = {
    name: "API",
    url: erp.url,
    query: "SELECT 1 AS id, 'Bell' AS name, 4.5 AS price",
    kind: "products",
    schedule: "30 6 * * 1-5",
  };
  const made = await api.admin("POST /sqlImports", body, { "idempotency-key": "once" });
  expect(made).toMatchObject({ status: 201, body: { hasPassword: true, schedule: "30 6 * * 1-5" } });
  const run = await api.admin(`POST /sqlImports/${made.body.id}/run`);
  expect(run.body).toMatchObject({ state: "done", report: { created: 1 } });
  const roundTrip = await api.admin(`PATCH /sqlImports/${made.body.id}`, { ...made.body, name: "Renamed" });
  expect(roundTrip.body).toMatchObject({ name: "Renamed", hasPassword: true });
  const stored = [
    await db().sqlImport.findMany(),
    await db().change.findMany({ omit: { id: true } }),
    await db().importRun.findMany(),
  ];
  expect(JSON.stringify([stored, made, run, await api.admin("GET /sqlImports")])).not.toContain(
    SOURCE_PASSWORD.slice(0, 6),
  );
  const asSales = { authorization: `Bearer ${await keyFor("sales")}` };
  for (const route of ["GET /sqlImports", `POST /sqlImports/${made.body.id}/run`])
    expect((await api.admin(route, undefined, asSales)).status).toBe(403);
  expect((await api.admin(`GET /imports/${run.body.id}`, undefined, asSales)).status).toBe(404);
  expect((await api.admin(`DELETE /sqlImports/${made.body.id}`)).status).toBe(200);
});

test("a saved password stays with its server and user", async () => {
  const source = await savedImport(erp.url, "SELECT 1 AS id, 2 AS stock");
  const { url } = await source.get();
  const elsewhere = url.replace("127.0.0.1", "localhost");
  expect(await tryQuery(staff, source.id, { url, query: "SELECT 1 AS id" })).toEqual({
    headings: ["id"],
    rows: [["1"]],
  });
  expect((await refusal(tryQuery(staff, source.id, { url: elsewhere, query: "" }))).code).toBe(
    "SQL_LOGIN_REFUSED",
  );
  expect(await source.update({ url: `${url}_2` })).toMatchObject({ hasPassword: true });
  expect(await source.update({ url: elsewhere })).toMatchObject({ hasPassword: false });
  expect(await source.update({ password: SOURCE_PASSWORD })).toMatchObject({ hasPassword: true });
});

test("what cannot be run is refused when it is saved", async () => {
  const own = sidePool().options.connectionString!.replace("127.0.0.1", "localhost");
  await savedImport(erp.url, "SELECT 1", { name: "Taken" });
  for (const [fields, code] of [
    [{ url: own }, "SQL_OWN_DATABASE"],
    [{ query: "UPDATE items SET price = 0" }, "SQL_ONE_SELECT"],
    [{ schedule: "often" }, "INVALID_SCHEDULE"],
    [{ name: "TAKEN" }, "ALREADY_TAKEN"],
  ] as const)
    expect((await refusal(savedImport(erp.url, "SELECT 1", fields))).code).toBe(code);
});

test("? advances on a good run, also an empty one, and goes back on an undo or a new query", async () => {
  const source = await catalogue("since");
  const first = (await source.get()).since!;
  expect(await source.run()).toMatchObject({ state: "done", report: { records: 0, errors: [] } });
  expect((await source.get()).since! > first).toBe(true);
  await source.setPrice(11, "id = 1");
  const { id } = await source.report();
  await source.run();
  await undoImport(staff, id!);
  expect(await priceOfSku("since-1")).toBe("10");
  expect(await source.report()).toMatchObject({ records: 1, updated: 1 });
  expect(await source.update({ name: "Only renamed" })).not.toMatchObject({ since: null });
  await source.update({ query: `${(await source.get()).query} AND id > 0` });
  expect(await source.report()).toMatchObject({ records: 10, unchanged: 10 });
});

test("a failure is told once, keeps ? where it was, and is over with the next good run", async () => {
  await updateSettings(staff, { email: "owner@example.com" });
  const source = await catalogue("flaky", { name: "Flaky" });
  await source.setPrice(11, "id = 1");
  await erp.execute("ALTER TABLE flaky RENAME TO away");
  for (let count = 0; count < 2; count++)
    expect(await source.run()).toMatchObject({ state: "failed", failure: { code: "SQL_QUERY_FAILED" } });
  expect(await mailsAbout("Flaky")).toBe(1);
  expect(await troubledImports(staff)).toMatchObject([{ name: "Flaky", trouble: "failed" }]);
  await erp.execute("ALTER TABLE away RENAME TO flaky");
  expect(await source.report()).toMatchObject({ updated: 1 });
  expect(await troubledImports(staff)).toEqual([]);
});

test("a row that is skipped comes again in the next run", async () => {
  const source = await catalogue("skips", { name: "Skips" });
  await source.setPrice(-1, "id = 1");
  for (let count = 0; count < 2; count++)
    expect((await source.report()).errors[0]).toMatchObject({ row: 1, column: "price" });
  expect(await mailsAbout("Skips")).toBe(1);
});

test("a run that fails while it saves takes back what it had saved", async () => {
  await db()
    .$executeRaw`ALTER TABLE "SqlImportLink" ADD CONSTRAINT jam CHECK ("externalId" <> 'half-60') NOT VALID`;
  const query =
    "SELECT 'half-' || n AS id, n || '@half.example' AS email, 'Half' AS name FROM generate_series(1, 60) n";
  const run = await (await savedImport(erp.url, query, { kind: "customers" })).run();
  expect(run).toMatchObject({ state: "failed", undoReport: { reverted: 50 } });
  expect(await db().customer.count({ where: { name: "Half" } })).toBe(0);
});

test("surprising prices are held and told once, and what is approved is what was seen", async () => {
  const source = await catalogue("cents", { name: "Cents" });
  await source.setPrice(1000);
  const held = await source.run();
  expect(held).toMatchObject({
    state: "previewed",
    source: { isHeld: true },
    report: { prices: { large: 10 } },
  });
  expect((await source.run()).id).toBe(held.id);
  expect(await priceOfSku("cents-1")).toBe("10");
  expect(await mailsAbout("Cents")).toBe(1);
  await source.setPrice(1001, "id = 1");
  expect(await goAhead(held.id)).toMatchObject({ state: "done", report: { updated: 10 } });
  expect(await priceOfSku("cents-1")).toBe("1000");
  expect(await source.get()).toMatchObject({ trouble: null });
  expect(await source.report()).toMatchObject({ records: 1, updated: 1 });
});

test("a few jumps among many prices pass, and so does any run that is forced", async () => {
  const source = await catalogue("jumps");
  await source.setPrice(30, "id <= 3");
  expect(await source.run()).toMatchObject({ state: "done" });
  await source.setPrice(1);
  expect(await source.run({ force: true })).toMatchObject({ state: "done" });
});

test("a held run gives way once the source is put right, and cannot be imported over it", async () => {
  const source = await catalogue("mended");
  await source.setPrice(1000);
  const held = await source.run();
  await source.setPrice(10.5);
  expect(await source.run()).toMatchObject({ state: "done" });
  expect((await getRun(staff, held.id)).failure).toMatchObject({ code: "SQL_RUN_REPLACED" });
  expect((await refusal(goAhead(held.id))).code).toBe("IMPORT_BUSY");
});

test("a preview from the screen saves nothing until it is imported", async () => {
  const source = await savedImport(erp.url, "SELECT 'LOOK' AS sku, 'Look' AS name, 3 AS price");
  const id = await queueSqlImport(staff, source.id, { dryRun: true });
  await workOnImport.run({ id });
  expect(await getRun(staff, id)).toMatchObject({ state: "previewed", report: { created: 1 } });
  expect(await priceOfSku("LOOK")).toBeUndefined();
  await goAhead(id);
  expect(await priceOfSku("LOOK")).toBe("3");
});

test("runs that start together take turns, so each row is read once", async () => {
  const source = await catalogue("turns");
  await source.setPrice(11);
  const reports = await Promise.all([source.report(), source.report(), source.report()]);
  expect(reports.map(({ records }) => records).sort()).toEqual([0, 0, 10]);
});

test("the schedule makes one run for the times that it missed, and notices a run that was cut off", async () => {
  const source = await catalogue("due", { schedule: "0 0 1 1 *" });
  const runs = () => db().importRun.findMany({ where: { sqlImportId: source.id }, orderBy: { id: "asc" } });
  await db().importRun.updateMany({ where: { sqlImportId: source.id }, data: { state: "running" } });
  await runDueSqlImports.run();
  expect(await runs()).toMatchObject([{ state: "failed", failure: { code: "SQL_RUN_CUT_OFF" } }]);
  await db().sqlImport.update({ where: { id: source.id }, data: { scheduledFrom: new Date("2020-01-01") } });
  await Promise.all([runDueSqlImports.run(), runDueSqlImports.run()]);
  expect(await runs()).toMatchObject([{}, { state: "done" }]);
});

test("runs that changed nothing neither fill the log nor crowd the list of imports", async () => {
  const source = await catalogue("quiet", { name: "Quiet" });
  for (let count = 0; count <= OTHER_RUNS_KEPT; count++) await source.run();
  expect(await db().importRun.count({ where: { sqlImportId: source.id } })).toBe(OTHER_RUNS_KEPT + 1);
  expect((await browseRuns(staff, { q: "Quiet" })).total).toBe(1);
});

test.skipIf(!mariaDb)("products come from MariaDB, and a rerun brings only what has changed", async () => {
  await mariaDb!.execute(`CREATE TABLE items (id int, sku text, price decimal(10, 3), active tinyint(1),
      changed timestamp(6) DEFAULT now(6) ON UPDATE now(6));
    INSERT INTO items (id, sku, price, active) VALUES (1, 'M-1', 1.234, 1), (2, 'M-2', 2, 0)`);
  const query = "SELECT id, sku, sku AS name, price, active, changed AS None FROM items WHERE changed > ?";
  const source = await savedImport(mariaDb!.url, query);
  expect(await source.report()).toMatchObject({ created: 2, unpublished: 1, errors: [], warnings: [] });
  await mariaDb!.execute("UPDATE items SET sku = 'M-3', price = 1.345 WHERE id = 1");
  expect(await source.report()).toMatchObject({ records: 1, updated: 1 });
  expect(await priceOfSku("M-3")).toBe("1.345");
});
