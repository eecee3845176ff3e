import { z } from "zod";
import { getCustomer } from "@/modules/buyers/customers/customers";
import { mailTemplate } from "@/modules/base/mail/templates";
import { mailContext } from "@/modules/base/mail/context";
import { findSite } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { email, requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { clientAddress, requestContext } from "@/platform/http/request-context";
import { issueLink } from "./links";

const LETTERS = {
  signUp: { purpose: "signUp", hours: 48 },
  invite: { purpose: "password", hours: 7 * 24 },
  reset: { purpose: "password", hours: 2 },
  alreadyRegistered: { purpose: "password", hours: 2 },
  newEmail: { purpose: "email", hours: 48 },
} as const;

const PER_CLIENT: RateLimit = { name: "link client", attempts: 20, minutes: 60 };
const PER_MAILBOX: RateLimit = { name: "link mailbox", attempts: 5, minutes: 60 };

interface Addressee {
  email: string;
  name: string;
  userId?: number;
  /** The site that they asked at, if not the main one. */
  host?: string | null;
  language?: string;
}

export function mailLink(
  letter: keyof typeof LETTERS,
  { email: recipient, name, userId, host, language }: Addressee,
): Promise<void> {
  return transaction(async () => {
    const site = await findSite(host);
    const { t, origin } = await mailContext(site, language);
    const { hours } = LETTERS[letter];
    const url = await issueLink({ ...LETTERS[letter], email: recipient, name, userId }, origin);
    const values = { url, validity: t("mail.linkFooter", { hours, url: "" }).trim() };
    await mailTemplate(letter, { site, language, values }, { recipient, isSecret: true });
  });
}

/** The account is looked up in this job, so that neither the form's answer nor its timing reveals whether it exists. */
export const mailAccountLink: Job<Addressee & { wish: "signUp" | "reset" | "newEmail" }> = {
  name: "mail_account_link",
  async run({ wish, ...addressee }) {
    const user = await db().user.findUnique({ where: { email: addressee.email } });
    if (!user) return wish === "reset" ? undefined : mailLink(wish, addressee);
    if (user.disabled || wish === "newEmail") return;
    await mailLink(wish === "reset" ? "reset" : "alreadyRegistered", {
      ...user,
      userId: user.id,
      host: addressee.host,
      language: addressee.language,
    });
  },
};

export async function requestLink(
  wish: "signUp" | "reset" | "newEmail",
  addressee: Addressee,
): Promise<void> {
  await spendAttempt(PER_CLIENT, clientAddress());
  await spendAttempt(PER_MAILBOX, addressee.email);
  await enqueue(mailAccountLink, {
    wish,
    host: requestContext()?.host,
    language: requestContext()?.language,
    ...addressee,
  });
}

/** The password is chosen after the link is opened, so nobody can set one for another person's email address. */
export async function requestSignUp(input: unknown): Promise<void> {
  await requestLink("signUp", parseInput(z.object({ name: requiredText(200), email }), input));
}

export async function requestPasswordReset(input: unknown): Promise<void> {
  await requestLink("reset", { ...parseInput(z.object({ email }), input), name: "" });
}

export async function inviteCustomer(actor: Actor, customerId: number): Promise<void> {
  const customer = await getCustomer(actor, customerId);
  await spendAttempt(PER_MAILBOX, customer.email);
  await mailAccountLink.run({ wish: "signUp", email: customer.email, name: customer.name });
}
