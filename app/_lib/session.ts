import { cache } from "react";
import { actorOf, findSession } from "@/modules/office/accounts/sessions";
import { type Actor, ANONYMOUS } from "@/platform/access/access";
import { traceForDeveloper } from "@/platform/logging/developer";
import { tokenInSessionCookie } from "@/platform/http/cookie-claims";
import { readCookie } from "./cookies";

export async function sessionToken(): Promise<string | undefined> {
  return tokenInSessionCookie(await readCookie("session"));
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
