import sql from "mssql";
import { Refusal } from "@/platform/errors/refusal";
import { CONNECT_TIMEOUT_MS, type Driver, type Reading } from "./driver";
import { type DeclaredColumn, declaredText, typeOfDeclared } from "./mssql-values";

/** What the "recordset" event gives for each column in `arrayRowMode`. */
interface ColumnMetadata {
  name: string;
  type?: { declaration?: string };
  scale?: number;
}

function poolFor({ address, password, timeLimitMs }: Reading): sql.ConnectionPool {
  return new sql.ConnectionPool({
    server: address.host,
    port: address.port,
    database: address.database,
    user: address.user,
    password,
    connectionTimeout: CONNECT_TIMEOUT_MS,
    requestTimeout: timeLimitMs,
    pool: { max: 1 },
    options: {
      encrypt: address.tls !== "disable",
      trustServerCertificate: address.tls !== "verify-full",
      appName: "caselot import",
      useUTC: true,
    },
  });
}

/** A streamed request may report several errors, and always ends with "done". */
function streamRows(request: sql.Request, reading: Reading): Promise<void> {
  request.stream = true;
  request.arrayRowMode = true;
  request.input("caselotSince", sql.VarChar(40), reading.since);
  return new Promise((resolve, reject) => {
    let columns: DeclaredColumn[] | undefined;
    let failure: Error | undefined;
    const fail = (error: Error): void => {
      failure ??= error;
      request.cancel();
    };
    reading.signal.addEventListener("abort", () => request.cancel());
    request.on("recordset", (metadata: ColumnMetadata[]) => {
      if (columns) return fail(new Refusal({ code: "SQL_ONE_SELECT", field: "query" }));
      columns = metadata.map(({ name, type, scale }) => ({
        name,
        scale,
        declaration: type?.declaration ?? "",
      }));
      reading.onColumns(columns.map((column) => ({ name: column.name, type: typeOfDeclared(column) })));
    });
    request.on("row", (row: unknown[]) => {
      try {
        if (!failure) reading.onRow((columns ?? []).map((column, index) => declaredText(row[index], column)));
      } catch (error) {
        fail(error as Error);
      }
    });
    request.on("error", (error: Error) => void (failure ??= error));
    request.on("done", () => (failure ? reject(failure) : resolve()));
    request.query(reading.statement.parts.join(" CAST(@caselotSince AS datetime2) ")).catch(reject);
  });
}

/** SQL Server has no read-only transaction. This one is always rolled back. */
export const read: Driver = async (reading) => {
  const pool = poolFor(reading);
  // A lost connection also fails the request under way, which reports it.
  pool.on("error", () => {});
  try {
    await pool.connect();
    const transaction = await pool.transaction().begin();
    try {
      const { recordset } = await transaction
        .request()
        .query<{ now: string }>("SELECT CONVERT(varchar(27), SYSDATETIME(), 121) AS now");
      reading.onClock(recordset[0]?.now ?? "");
      reading.signal.throwIfAborted();
      await streamRows(transaction.request(), reading);
    } finally {
      // After some errors the server has rolled back already, and says so with another.
      await transaction.rollback().catch(() => {});
    }
  } finally {
    await pool.close();
  }
};
