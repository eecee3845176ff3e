import { refuse } from "../errors/refusal";

export const PUBLIC_BODY_BYTES = 2 ** 20;
export const STAFF_BODY_BYTES = 16 * 2 ** 20;

export function parseJsonObject(text: string): Record<string, unknown> {
  let body: unknown;
  try {
    body = JSON.parse(text.trim() || "{}");
  } catch {
    refuse("BAD_JSON");
  }
  if (typeof body !== "object" || body === null || Array.isArray(body)) refuse("BAD_JSON");
  return body as Record<string, unknown>;
}

export function bearerKey(authorization: string | null | undefined): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
}

/** A query's parameters, less the blank ones. */
export function queryOf(address: string): Record<string, string> {
  return Object.fromEntries(
    [...new URLSearchParams(address.replace(/^[^?]*/, ""))].filter(([, value]) => value !== ""),
  );
}
