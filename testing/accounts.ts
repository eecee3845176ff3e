import { mailAccountLink } from "@/modules/office/accounts/link-mail";
import { actorOf } from "@/modules/office/accounts/sessions";
import { createUser } from "@/modules/office/accounts/users";
import { db } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { withRequestContext } from "@/platform/http/request-context";
import { randomToken } from "@/platform/access/secrets";
import { staff } from "./shop";

export const PASSWORD = "correct horse";

export const newAddress = () => `${randomToken().toLowerCase()}@example.com`;

export async function user(role = "customer", email = newAddress()) {
  const { id } = await createUser(staff, { email, role, password: PASSWORD });
  return { ...actorOf(await db().user.findUniqueOrThrow({ where: { id } })), email };
}

/** Runs work as a visitor with an address, and so rate limits, of their own. */
export const fromElsewhere = <T>(work: () => T) =>
  withRequestContext({ traceId: "", clientAddress: randomToken() }, work);

export async function lastMail(recipient: string) {
  await runDueJobs([mailAccountLink]);
  const mail = await db().mail.findFirst({ where: { recipient }, orderBy: { id: "desc" } });
  return mail && { ...mail, token: /link\/(\S+)/.exec(mail.text)?.[1] ?? "" };
}
