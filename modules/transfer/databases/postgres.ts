import { Socket } from "node:net";
import pg from "pg";
import Cursor from "pg-cursor";
import { CONNECT_TIMEOUT_MS, type Driver, type Reading, type SourceColumn } from "./driver";
import { refuseOwnDatabase } from "./own-database";

const ROWS_AT_A_TIME = 500;

const { builtins } = pg.types;
const COLUMN_TYPES = new Map<number, SourceColumn["type"]>([
  [builtins.INT2, "number"],
  [builtins.INT4, "number"],
  [builtins.INT8, "number"],
  [builtins.NUMERIC, "number"],
  [builtins.FLOAT4, "float"],
  [builtins.FLOAT8, "float"],
  [builtins.TIMESTAMP, "time"],
  [builtins.TIMESTAMPTZ, "time"],
]);

const AS_TEXT = { getTypeParser: () => (text: string) => text } as pg.CustomTypesConfig;

/** The whole login is given, since pg fills any gap from the environment and ~/.pgpass, which are the shop's own. */
function clientFor({ address, password }: Reading, socket: Socket): pg.Client {
  return new pg.Client({
    host: address.host,
    port: address.port,
    database: address.database,
    user: address.user,
    password: () => password,
    ssl: address.tls !== "disable" && { rejectUnauthorized: address.tls === "verify-full" },
    stream: () => socket,
    application_name: "caselot import",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
}

function nextRows(cursor: Cursor<(string | null)[]>): Promise<[(string | null)[][], pg.FieldDef[]]> {
  return new Promise((resolve, reject) => {
    cursor.read(ROWS_AT_A_TIME, (error, rows, result) =>
      error ? reject(error) : resolve([rows, result?.fields ?? []]),
    );
  });
}

async function streamRows(client: pg.Client, reading: Reading): Promise<void> {
  const { parts } = reading.statement;
  // A cursor uses the extended protocol, in which the server itself refuses a second statement.
  const cursor = client.query(
    new Cursor<(string | null)[]>(parts.join(" $1::timestamptz "), parts.length > 1 ? [reading.since] : [], {
      rowMode: "array",
      types: AS_TEXT,
    }),
  );
  let [rows, fields] = await nextRows(cursor);
  reading.onColumns(
    fields.map(({ name, dataTypeID }) => ({ name, type: COLUMN_TYPES.get(dataTypeID) ?? "text" })),
  );
  while (rows.length > 0 && !reading.signal.aborted) {
    for (const row of rows) reading.onRow(row);
    [rows, fields] = await nextRows(cursor);
  }
}

export const read: Driver = async (reading) => {
  const socket = new Socket();
  const client = clientFor(reading, socket);
  // A lost connection also fails the query under way, which reports it.
  client.on("error", () => {});
  reading.signal.addEventListener("abort", () => socket.destroy());
  reading.onConnection(() => socket.bytesRead);
  await client.connect();
  await refuseOwnDatabase(client);
  // The session keeps the server's time zone, in which its times without a zone were written.
  await client.query(`BEGIN READ ONLY;
    SET LOCAL statement_timeout = ${reading.timeLimitMs};
    SET LOCAL DateStyle = ISO;
    SET LOCAL standard_conforming_strings = on`);
  const { rows } = await client.query<{ now: string }>("SELECT pg_catalog.now()::text AS now");
  reading.onClock(rows[0]?.now ?? "");
  await streamRows(client, reading);
  await client.query("ROLLBACK");
  await client.end();
};
