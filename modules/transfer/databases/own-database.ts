import type pg from "pg";
import { sidePool } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { DatabaseAddress } from "./address";

interface Identity {
  database: string;
  startedAt?: string;
  /** A standby has its primary's. */
  systemId?: string;
}

async function identityOf(server: pg.Pool | pg.Client): Promise<Identity> {
  // A server may keep either function from its users.
  const ask = (sql: string): Promise<string | undefined> =>
    server.query<{ answer: string }>(`SELECT (${sql})::text AS answer`).then(
      ({ rows }) => rows[0]?.answer,
      () => undefined,
    );
  const { rows } = await server.query<{ name: string }>("SELECT pg_catalog.current_database() AS name");
  return {
    database: rows[0]?.name ?? "",
    startedAt: await ask("extract(epoch FROM pg_catalog.pg_postmaster_start_time())"),
    systemId: await ask("SELECT system_identifier FROM pg_catalog.pg_control_system()"),
  };
}

/** Asks the server who it is, since one server has many names, and may stand behind a pooler or a tunnel. */
export async function refuseOwnDatabase(source: pg.Client): Promise<void> {
  const theirs = await identityOf(source);
  const ours = await identityOf(sidePool());
  const comparable = (["startedAt", "systemId"] as const).filter((fact) => theirs[fact] && ours[fact]);
  const isOtherServer = comparable.length > 0 && comparable.every((fact) => theirs[fact] !== ours[fact]);
  if (theirs.database === ours.database && !isOtherServer) refuse("SQL_OWN_DATABASE", "url");
}

/** The plain case, which needs no connection. */
export function refuseOwnAddress({ engine, host, port, database }: DatabaseAddress): void {
  const own = URL.parse(sidePool().options.connectionString ?? "");
  const isOwn =
    own?.hostname === host && Number(own.port || 5432) === port && own.pathname === `/${database}`;
  if (engine === "postgres" && isOwn) refuse("SQL_OWN_DATABASE", "url");
}
