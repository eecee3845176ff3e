import { decode } from "next-auth/jwt";
import { cache } from "react";
import { actorOf, findSession } from "@/modules/office/accounts/sessions";
import { type Actor, ANONYMOUS } from "@/platform/access/access";
import { cookieName } from "@/platform/http/cookie-names";
import { traceForDeveloper } from "@/platform/logging/developer";
import { keyFor } from "@/platform/access/secrets";
import { readCookie } from "./cookies";

export function sessionSecret(): string {
  return keyFor("sessions").toString("hex");
}

/** next-auth's cookie carries only this token. Its user is read from the database each time. */
export async function sessionToken(): Promise<string | undefined> {
  const token = await readCookie("session");
  if (!token) return undefined;
  const claims = await decode({ token, secret: sessionSecret(), salt: cookieName("session") }).catch(
    () => null,
  );
  return typeof claims?.session === "string" ? claims.session : undefined;
}

export const currentSession: () => ReturnType<typeof findSession> = cache(async () =>
  findSession(await sessionToken()),
);

export async function currentActor(): Promise<Actor> {
  const session = await currentSession();
  if (!session || session.needsCode) return ANONYMOUS;
  if (session.user.role === "admin" && session.user.isDeveloper) traceForDeveloper(session.user.id);
  return actorOf(session.user);
}
