import { isRefusal, type Problem, Refusal } from "@/platform/errors/refusal";
import { errorCode, errorMessage } from "@/platform/errors/setup-error";
import { storableText } from "@/platform/input/fields";
import { parseDecimal } from "@/platform/numbers/decimal";
import type { DatabaseAddress, Engine } from "./address";
import type { Driver, SourceColumn } from "./driver";
import { refuseOwnAddress } from "./own-database";
import { parseStatement } from "./statement";

export const MAX_SOURCE_ROWS = 200_000;
export const MAX_SOURCE_BYTES = 50 * 2 ** 20;
export const MAX_SOURCE_COLUMNS = 200;

/** What `?` stands for before the first good run. */
const LONG_AGO = "1900-01-01 00:00:00";
const WATCH_EVERY_MS = 50;
const FLOAT_DIGITS = 15;

/** The server's own limit is a little later than ours. It ends a query whose connection we have dropped. */
const SERVER_GRACE_MS = 1000;

const DRIVERS: Record<Engine, () => Promise<{ read: Driver }>> = {
  postgres: () => import("./postgres"),
  mysql: () => import("./mysql"),
  mssql: () => import("./mssql"),
};

const LOGIN_ERRORS = ["28P01", "28000", "ER_ACCESS_DENIED_ERROR", "ELOGIN"];

export interface SourceQuery {
  address: DatabaseAddress;
  password: string;
  query: string;
  /** The `readAt` of an earlier result. */
  since: string | null;
  timeLimitSeconds: number;
  /** Stops after this many rows, without an error. */
  firstRows?: number;
}

export interface SourceResult {
  columns: { name: string; isNumber: boolean }[];
  /** NULL is a blank. */
  rows: string[][];
  /** By the source's clock, from before the query. */
  readAt: string;
  /** Whether the query has a `?`, and so gives only what has changed. */
  isIncremental: boolean;
}

/** A time without a zone stays as it is written, and one with a zone keeps its offset. */
function timeText(text: string): string {
  if (text.startsWith("0000-00-00") || text.endsWith("infinity")) return "";
  const [, day, time, hours, minutes = ":00"] =
    /^(\S+) ([\d:]{8})(?:\.\d+)?(?:([+-]\d\d)(:\d\d)?)?$/.exec(text) ?? [];
  if (!day) return text;
  return hours ? `${day}T${time}${hours}${minutes}` : `${day} ${time}`;
}

function cellOf(value: string | null, type: SourceColumn["type"] = "text"): string {
  if (value === null) return "";
  if (type === "number") return value.includes(".") ? value.replace(/\.?0*$/, "") : value;
  // The last digits of a float are noise, as in 0.30000000000000004.
  if (type === "float") return parseDecimal(value)?.toSignificantDigits(FLOAT_DIGITS).toFixed() ?? value;
  return type === "time" ? timeText(value) : storableText(value).trim();
}

/** Only the message is kept, since a driver's error can carry its whole configuration. */
function problemOf(error: unknown, password: string, isConnected: boolean): Problem {
  const code = errorCode(error) ?? "";
  const message = errorMessage(error);
  // pg gives up by itself, and without a code, when a server wants a password and there is none.
  const isLogin = LOGIN_ERRORS.includes(code) || (!password && message.startsWith("SASL"));
  if (!isConnected && isLogin) return { code: "SQL_LOGIN_REFUSED" };
  const reason = storableText(password ? message.replaceAll(password, "…") : message).slice(0, 500);
  return { code: isConnected ? "SQL_QUERY_FAILED" : "SQL_UNREACHABLE", params: { reason } };
}

/** Reads what one SELECT gives, and stops as soon as it passes a limit. Every failure is a refusal. */
export async function readSource(source: SourceQuery): Promise<SourceResult> {
  const { address, password, timeLimitSeconds: seconds } = source;
  const statement = parseStatement(source.query, address.engine);
  refuseOwnAddress(address);
  const { read } = await DRIVERS[address.engine]();
  const stopper = new AbortController();
  const stop = (problem: Problem): void => stopper.abort(new Refusal(problem));
  const tooBig: Problem = {
    code: "SQL_TOO_MUCH",
    params: { rows: MAX_SOURCE_ROWS, megabytes: MAX_SOURCE_BYTES / 2 ** 20 },
  };
  const rows: string[][] = [];
  let columns: SourceColumn[] = [];
  let readAt = "";
  let size = 0;
  let watch: NodeJS.Timeout | undefined;
  const deadline = setTimeout(() => stop({ code: "SQL_TOO_SLOW", params: { seconds } }), seconds * 1000);
  const stopped = new Promise((resolve) => stopper.signal.addEventListener("abort", resolve));
  try {
    const reading = read({
      address,
      password,
      statement,
      since: source.since ?? LONG_AGO,
      timeLimitMs: seconds * 1000 + SERVER_GRACE_MS,
      signal: stopper.signal,
      onConnection(bytesRead) {
        // The protocol adds a few bytes to every value.
        watch = setInterval(() => bytesRead() > 2 * MAX_SOURCE_BYTES && stop(tooBig), WATCH_EVERY_MS);
      },
      onClock: (time) => void (readAt = time),
      onColumns(given) {
        columns = given;
        if (given.length > MAX_SOURCE_COLUMNS)
          stop({ code: "TOO_MANY_COLUMNS", params: { max: MAX_SOURCE_COLUMNS } });
      },
      onRow(values) {
        if (stopper.signal.aborted) return;
        size += values.reduce((total, value) => total + (value?.length ?? 0) + 1, 0);
        if (size > MAX_SOURCE_BYTES || rows.length === MAX_SOURCE_ROWS) return stop(tooBig);
        rows.push(values.map((value, index) => cellOf(value, columns[index]?.type)));
        if (rows.length === source.firstRows) stopper.abort();
      },
    });
    await Promise.race([stopped, reading]);
    if (isRefusal(stopper.signal.reason)) throw stopper.signal.reason;
  } catch (error) {
    throw isRefusal(error) ? error : new Refusal(problemOf(error, password, readAt !== ""));
  } finally {
    clearTimeout(deadline);
    clearInterval(watch);
    stopper.abort();
  }
  return {
    columns: columns.map(({ name, type }) => ({
      name: storableText(name).trim(),
      isNumber: type === "number" || type === "float",
    })),
    rows,
    readAt,
    isIncremental: statement.parts.length > 1,
  };
}
