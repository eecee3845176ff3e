import { describe, expect, test } from "vitest";
import { sidePool } from "@/platform/db/client";
import { freePort } from "@/platform/net/ports";
import { refusal } from "@/testing/shop";
import { mariaDbSource, postgresSource, type SourceDatabase } from "@/testing/source-databases";
import { parseDatabaseUrl } from "./address";
import { MAX_SOURCE_ROWS, readSource, type SourceQuery } from "./read-source";

const postgres = await postgresSource();
const mariaDb = await mariaDbSource();

function read(url: string, query: string, others: Partial<SourceQuery> = {}) {
  const { address, password = "" } = parseDatabaseUrl(url);
  return readSource({ address, password, query, since: null, timeLimitSeconds: 50, ...others });
}

const SERVERS = [
  {
    name: "PostgreSQL",
    server: postgres as SourceDatabase | null,
    time: "timestamp",
    numbers: (count: number) => `generate_series(1, ${count})`,
    sleep: "pg_sleep(40)",
    wiper: "CREATE FUNCTION wipe() RETURNS int LANGUAGE sql AS 'DELETE FROM kept RETURNING 1'",
  },
  {
    name: "MariaDB",
    server: mariaDb,
    time: "datetime(6)",
    numbers: (count: number) => `seq_1_to_${count}`,
    sleep: "SLEEP(40)",
    wiper: "CREATE FUNCTION wipe() RETURNS int BEGIN DELETE FROM kept; RETURN 1; END",
  },
];

for (const { name, server, time, numbers, sleep, wiper } of SERVERS)
  describe.skipIf(!server)(name, () => {
    const { url, execute } = server ?? postgres;

    test("values arrive exactly, and NULL is a blank", async () => {
      await execute(`CREATE TABLE exact (id bigint, price decimal(30, 6), ratio double precision, day date, moment ${time}, code char(8), note text);
        INSERT INTO exact VALUES (9007199254740993, 123456789012345678.1234, 0.30000000000000004, '2026-03-29', '2026-03-29 02:30:00.5', '007', 'Üнэ 🌹'),
          (100, 100, NULL, NULL, NULL, NULL, NULL)`);
      const { columns, rows } = await read(url, "SELECT * FROM exact ORDER BY id DESC");
      expect(rows).toEqual([
        [
          "9007199254740993",
          "123456789012345678.1234",
          "0.3",
          "2026-03-29",
          "2026-03-29 02:30:00",
          "007",
          "Üнэ 🌹",
        ],
        ["100", "100", "", "", "", "", ""],
      ]);
      expect(columns.filter(({ isNumber }) => isNumber).map((column) => column.name)).toEqual([
        "id",
        "price",
        "ratio",
      ]);
    });

    test("? is the source's own time of an earlier read", async () => {
      await execute(
        `CREATE TABLE changed (id int, moment ${time}); INSERT INTO changed VALUES (1, CURRENT_TIMESTAMP(6))`,
      );
      const query = "SELECT id, '?' AS mark FROM changed WHERE moment > ? -- or?";
      const first = await read(url, query);
      expect(first.rows).toEqual([["1", "?"]]);
      expect(await read(url, query, { since: first.readAt })).toMatchObject({
        rows: [],
        columns: { length: 2 },
      });
      await execute("INSERT INTO changed VALUES (2, CURRENT_TIMESTAMP(6))");
      expect((await read(url, query, { since: first.readAt })).rows).toEqual([["2", "?"]]);
    });

    test("a SELECT that would write is stopped by the server", async () => {
      await execute("CREATE TABLE kept (id int); INSERT INTO kept VALUES (1)");
      await execute(wiper);
      expect(await refusal(read(url, "SELECT wipe()"))).toMatchObject({
        code: "SQL_QUERY_FAILED",
        params: { reason: expect.stringMatching(/read.only/i) },
      });
      expect((await read(url, "SELECT id FROM kept")).rows).toEqual([["1"]]);
    });

    test("reading stops at each limit", async () => {
      expect((await read(url, `SELECT * FROM ${numbers(MAX_SOURCE_ROWS)}`)).rows).toHaveLength(
        MAX_SOURCE_ROWS,
      );
      expect((await refusal(read(url, `SELECT * FROM ${numbers(MAX_SOURCE_ROWS + 1)}`))).code).toBe(
        "SQL_TOO_MUCH",
      );
      expect((await refusal(read(url, `SELECT repeat('x', 1000000) FROM ${numbers(400)}`))).code).toBe(
        "SQL_TOO_MUCH",
      );
      expect((await refusal(read(url, `SELECT ${sleep}`, { timeLimitSeconds: 1 }))).code).toBe(
        "SQL_TOO_SLOW",
      );
      expect((await read(url, `SELECT * FROM ${numbers(5000)}`, { firstRows: 2 })).rows).toEqual([
        ["1"],
        ["2"],
      ]);
    });

    test("a wrong password, a closed port and a wrong query each say what is wrong", async () => {
      const closed = Object.assign(new URL(url), { port: await freePort() }).href;
      expect(await refusal(read(url, "SELECT 1", { password: "wrong" }))).toEqual({
        code: "SQL_LOGIN_REFUSED",
      });
      expect((await refusal(read(closed, "SELECT 1"))).params?.reason).toContain("ECONNREFUSED");
      expect((await refusal(read(url, "SELECT missing FROM nowhere"))).params?.reason).toContain("nowhere");
    });
  });

test("a time with a zone keeps its moment", async () => {
  const { rows } = await read(postgres.url, "SELECT timestamptz '2026-01-01 00:00Z'");
  expect(rows).toEqual([["2026-01-01T05:30:00+05:30"]]);
});

test("a server without TLS is not used in the clear when TLS was asked for", async () => {
  expect((await refusal(read(`${postgres.url}?sslmode=require`, "SELECT 1"))).code).toBe("SQL_UNREACHABLE");
});

test.skipIf(!mariaDb?.hasTls)("TLS encrypts, and checks the certificate when asked to", async () => {
  const cipher =
    "SELECT variable_value FROM information_schema.session_status WHERE variable_name = 'SSL_CIPHER'";
  expect((await read(mariaDb!.url, cipher)).rows).toEqual([[""]]);
  expect((await read(`${mariaDb!.url}?sslmode=require`, cipher)).rows[0]?.[0]).toContain("AES");
  expect((await refusal(read(`${mariaDb!.url}?sslmode=verify-full`, cipher))).params?.reason).toContain(
    "certificate",
  );
});

test.skipIf(!mariaDb)(
  "MariaDB's bits, bytes, padded numbers and zero dates are read as people mean them",
  async () => {
    await mariaDb!.execute(`CREATE TABLE odd (active bit(1), uuid binary(2), sku int(6) zerofill, day date);
    INSERT INTO odd VALUES (1, 0xfffe, 120, '0000-00-00')`);
    expect((await read(mariaDb!.url, "SELECT * FROM odd")).rows).toEqual([["1", "fffe", "000120", ""]]);
  },
);

test("the shop's own database is refused, under another name and for another user too", async () => {
  const own = new URL(sidePool().options.connectionString!);
  const asOther = Object.assign(new URL(postgres.url), { hostname: "localhost", pathname: own.pathname });
  for (const url of [own.href, own.href.replace(own.hostname, "localhost"), asOther.href])
    expect((await refusal(read(url, "SELECT 1"))).code).toBe("SQL_OWN_DATABASE");
});
