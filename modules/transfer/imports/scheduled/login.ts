import { isSameLogin, parseDatabaseUrl } from "@/modules/transfer/databases/address";
import { decrypt, encrypt } from "@/platform/access/secrets";
import type { Row } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";

const PURPOSE = "database passwords";

type Login = Pick<Row.SqlImport, "url" | "password">;

/** The encrypted password to use with `url`. A saved one is never sent to another server, or for another user. */
export function sealedPassword(url: string, typed: string | undefined, saved: Login | null): string {
  if (typed !== undefined) return typed && encrypt(PURPOSE, typed);
  const isSame = saved && isSameLogin(parseDatabaseUrl(saved.url).address, parseDatabaseUrl(url).address);
  return isSame ? saved.password : "";
}

export function openPassword(sealed: string): string {
  return sealed && (decrypt(PURPOSE, sealed) ?? refuse("SQL_PASSWORD_LOST", "password"));
}
