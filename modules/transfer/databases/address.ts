import { refuse } from "@/platform/errors/refusal";

export const ENGINES = ["postgres", "mysql", "mssql"] as const;
export type Engine = (typeof ENGINES)[number];

/** As in libpq: "require" encrypts, and "verify-full" also checks the certificate and its name. */
export const TLS_MODES = ["disable", "require", "verify-full"] as const;
export type TlsMode = (typeof TLS_MODES)[number];

/** Where a database is, and who asks. The password is kept apart, so that an address is always safe to show. */
export interface DatabaseAddress {
  engine: Engine;
  host: string;
  port: number;
  database: string;
  user: string;
  tls: TlsMode;
}

export const DEFAULT_PORTS: Record<Engine, number> = { postgres: 5432, mysql: 3306, mssql: 1433 };

const SCHEMES = new Map<string, Engine>([
  ["postgres:", "postgres"],
  ["postgresql:", "postgres"],
  ["mysql:", "mysql"],
  ["mariadb:", "mysql"],
  ["mssql:", "mssql"],
  ["sqlserver:", "mssql"],
]);

const TLS_OPTIONS = ["sslmode", "ssl-mode", "ssl", "encrypt"];
const TLS_WORDS: Record<TlsMode, string[]> = {
  disable: ["disable", "disabled", "false", "0"],
  require: ["require", "required", "no-verify"],
  "verify-full": ["verify-full", "verify_identity", "true", "1"],
};

/** A name or an IP address. The drivers would take a path for a local socket. */
const HOST = /^(?:[\w-][\w.-]*|\[[\da-f:.]+\])$/i;

/** Only encryption can be set. The drivers' other options read local files, or redirect the connection. */
function readTls(options: URLSearchParams, engine: Engine): TlsMode {
  let tls: TlsMode = engine === "mssql" ? "require" : "disable";
  let isTrusted = false;
  for (const [name, value] of new URLSearchParams(options.toString().toLowerCase())) {
    const mode = TLS_MODES.find((one) => TLS_WORDS[one].includes(value));
    if (name === "trustservercertificate") isTrusted = value === "true";
    else if (mode && TLS_OPTIONS.includes(name)) tls = mode;
    else refuse("SQL_OPTION_REFUSED", "url");
  }
  return isTrusted && tls === "verify-full" ? "require" : tls;
}

function decoded(part: string): string {
  try {
    const text = decodeURIComponent(part);
    if (!text.includes("\0")) return text;
  } catch {
    // A stray percent sign is refused below, without quoting what may be a password.
  }
  return refuse("SQL_URL_INVALID", "url");
}

export function parseDatabaseUrl(text: string): { address: DatabaseAddress; password?: string } {
  const url = URL.parse(text.trim()) ?? refuse("SQL_URL_INVALID", "url");
  const engine = SCHEMES.get(url.protocol);
  // An unescaped "/", "?" or "#" in a password would push the rest of it into a part that is shown.
  const isSplit = url.hash !== "" || `${url.pathname}${url.search}`.includes("@");
  if (!engine || isSplit || !HOST.test(url.hostname) || !url.username || url.pathname.length < 2)
    refuse("SQL_URL_INVALID", "url");
  return {
    address: {
      engine,
      host: url.hostname.toLowerCase().replace(/^\[|\]$/g, ""),
      port: Number(url.port) || DEFAULT_PORTS[engine],
      database: decoded(url.pathname.slice(1)),
      user: decoded(url.username),
      tls: readTls(url.searchParams, engine),
    },
    password: url.password ? decoded(url.password) : undefined,
  };
}

export function databaseUrl({
  engine,
  host,
  port,
  database,
  user,
  tls,
}: Omit<DatabaseAddress, "port"> & { port: number | string }): string {
  const server = `${host.includes(":") ? `[${host}]` : host}:${port}`;
  const options = tls === "disable" && engine !== "mssql" ? "" : `?sslmode=${tls}`;
  return `${engine}://${encodeURIComponent(user)}@${server}/${encodeURIComponent(database)}${options}`;
}

function isSameServer(one: DatabaseAddress, other: DatabaseAddress): boolean {
  return one.engine === other.engine && one.host === other.host && one.port === other.port;
}

/** Whether a password that was given for one may be sent to the other. */
export function isSameLogin(one: DatabaseAddress, other: DatabaseAddress): boolean {
  return isSameServer(one, other) && one.user === other.user;
}

export function isSameDatabase(one: DatabaseAddress, other: DatabaseAddress): boolean {
  return isSameServer(one, other) && one.database === other.database;
}
