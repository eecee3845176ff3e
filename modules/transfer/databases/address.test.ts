import fc from "fast-check";
import { expect, test } from "vitest";
import { databaseUrl, ENGINES, parseDatabaseUrl, TLS_MODES } from "./address";

test.each([
  ["postgresql://me:pw@ERP.example/stock", "postgres://me@erp.example:5432/stock"],
  ["mariadb://me@[::1]:3307/stock?ssl=true", "mysql://me@[::1]:3307/stock?sslmode=verify-full"],
  ["sqlserver://me:p@w@erp/stock", "mssql://me@erp:1433/stock?sslmode=require"],
  [
    "mssql://me@erp/stock?Encrypt=true&TrustServerCertificate=true",
    "mssql://me@erp:1433/stock?sslmode=require",
  ],
])("%s is shown as %s", (typed, shown) => {
  expect(databaseUrl(parseDatabaseUrl(typed).address)).toBe(shown);
});

test.each([
  ["postgres://me@erp/stock?sslrootcert=ca.pem", "SQL_OPTION_REFUSED"],
  ["postgres://me@erp/stock?host=elsewhere", "SQL_OPTION_REFUSED"],
  ["postgres://me@erp/stock?password=pw", "SQL_OPTION_REFUSED"],
  ["mysql://me@erp/stock?multipleStatements=true", "SQL_OPTION_REFUSED"],
  ["postgres://me@%2Fsockets/stock", "SQL_URL_INVALID"],
  ["postgres://erp/stock", "SQL_URL_INVALID"],
  ["postgres://me@erp", "SQL_URL_INVALID"],
  ["postgres://me:100%@erp/stock", "SQL_URL_INVALID"],
  ["postgres://me:a@b/c@erp/stock", "SQL_URL_INVALID"],
  ["sqlite://me@erp/stock", "SQL_URL_INVALID"],
])("%s is refused", (typed, code) => {
  expect(() => parseDatabaseUrl(typed)).toThrow(code);
});

test("an address reads back as it was written", () => {
  const name = fc.string({ minLength: 1 }).filter((text) => !/^\.+$/.test(text));
  const address = fc.record({
    engine: fc.constantFrom(...ENGINES),
    host: fc.constantFrom("erp", "10.0.0.2", "fd00::2"),
    port: fc.integer({ min: 1, max: 65_535 }),
    database: name,
    user: name,
    tls: fc.constantFrom(...TLS_MODES),
  });
  fc.assert(
    fc.property(address, (one) => void expect(parseDatabaseUrl(databaseUrl(one)).address).toEqual(one)),
  );
});
