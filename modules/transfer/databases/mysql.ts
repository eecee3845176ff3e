import { connect, type Socket } from "node:net";
import mysql from "mysql2";
import { CONNECT_TIMEOUT_MS, type Driver, type Reading, type SourceColumn } from "./driver";

const { Types } = mysql;
const NUMBERS = [
  Types.TINY,
  Types.SHORT,
  Types.INT24,
  Types.LONG,
  Types.LONGLONG,
  Types.DECIMAL,
  Types.NEWDECIMAL,
];

function typeOf({ columnType = -1 }: mysql.FieldPacket): SourceColumn["type"] {
  if (NUMBERS.includes(columnType)) return "number";
  if ([Types.FLOAT, Types.DOUBLE].includes(columnType)) return "float";
  return [Types.DATE, Types.DATETIME, Types.TIMESTAMP].includes(columnType) ? "time" : "text";
}

/** The server sends every value as text, except for bits. Bytes that are no text, such as a UUID's, become hex. */
function asText(field: mysql.TypeCastField): string | null {
  const bytes = field.buffer();
  if (!bytes) return null;
  if (field.type === "BIT") return BigInt(`0x0${bytes.toString("hex")}`).toString();
  const text = bytes.toString();
  return Buffer.from(text).equals(bytes) ? text : bytes.toString("hex");
}

function connectionFor({ address, password }: Reading, socket: Socket): mysql.Connection {
  const isVerified = address.tls === "verify-full";
  return mysql.createConnection({
    host: address.host,
    database: address.database,
    user: address.user,
    password,
    stream: socket,
    ssl:
      address.tls === "disable" ? undefined : { rejectUnauthorized: isVerified, verifyIdentity: isVerified },
    charset: "utf8mb4",
    connectTimeout: CONNECT_TIMEOUT_MS,
    multipleStatements: false,
    // With this capability, a server may ask for any file of ours.
    flags: ["-LOCAL_FILES"],
    rowsAsArray: true,
    typeCast: asText,
  });
}

async function valueOf(connection: mysql.Connection, sql: string): Promise<string> {
  const [rows] = await connection.promise().query<mysql.RowDataPacket[]>(sql);
  return String(rows[0]?.[0]);
}

async function beginReadOnly(connection: mysql.Connection, timeLimitMs: number): Promise<void> {
  const isMariaDb = /mariadb/i.test(await valueOf(connection, "SELECT VERSION()"));
  const limit = isMariaDb
    ? `max_statement_time = ${timeLimitMs / 1000}`
    : `max_execution_time = ${timeLimitMs}`;
  for (const sql of [
    `SET SESSION ${limit}`,
    "SET SESSION TRANSACTION READ ONLY",
    "START TRANSACTION READ ONLY",
  ])
    await connection.promise().query(sql);
}

function streamRows(connection: mysql.Connection, reading: Reading): Promise<void> {
  const sql = reading.statement.parts.join(` CAST(${mysql.escape(reading.since)} AS DATETIME(6)) `);
  return new Promise((resolve, reject) => {
    connection.on("error", reject);
    connection
      .query(sql)
      .on("fields", (fields: mysql.FieldPacket[] = []) =>
        reading.onColumns(fields.map((field) => ({ name: field.name, type: typeOf(field) }))),
      )
      .on("result", (row) => reading.onRow(row as unknown as (string | null)[]))
      .on("error", reject)
      .on("end", resolve);
  });
}

export const read: Driver = async (reading) => {
  const socket = connect(reading.address.port, reading.address.host);
  const connection = connectionFor(reading, socket);
  // A lost connection also fails the query under way, which reports it.
  connection.on("error", () => {});
  reading.signal.addEventListener("abort", () => {
    connection.destroy();
    socket.destroy();
  });
  reading.onConnection(() => socket.bytesRead);
  await connection.promise().connect();
  await beginReadOnly(connection, reading.timeLimitMs);
  reading.onClock(await valueOf(connection, "SELECT NOW(6)"));
  await streamRows(connection, reading);
  await connection.promise().end();
};
