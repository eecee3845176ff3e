import { z } from "zod";
import { companies, type Member, membersOf } from "@/modules/buyers/companies/companies";
import { creditUsed } from "@/modules/buyers/companies/credit-limit";
import { loadCustomer, lockedCustomer, writeCustomer } from "@/modules/buyers/customers/customers";
import { managedCompany, type Membership, membershipOf } from "@/modules/buyers/customers/terms";
import { queueMail } from "@/modules/base/mail/outbox";
import { mailContext } from "@/modules/base/mail/context";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Actor, nameOf, ownCustomerId, systemActor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { email, id, price, requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { mailLink } from "./link-mail";

export const MAX_MEMBERS = 500;
const INVITE_MS = 14 * 86_400_000;
const INVITES: RateLimit = { name: "company invite", attempts: 50, minutes: 24 * 60 };

export interface Team extends Membership {
  version: number;
  members: Member[];
  /** For managers only. */
  invites: { id: number; email: string }[];
  creditUsed: string;
}

export async function ownTeam({ company, shop }: Visit): Promise<Team | null> {
  if (!company) return null;
  const { version, invites } = await db().company.findUniqueOrThrow({
    where: { id: company.id },
    include: { invites: { where: { expiresAt: { gt: new Date() } }, select: { id: true, email: true } } },
  });
  return {
    ...company,
    version,
    members: await membersOf(company.id),
    invites: company.isManager ? invites : [],
    creditUsed: moneyText(await creditUsed(company.id), shop.currency),
  };
}

export async function inviteColleague({ actor, site, language }: Visit, input: unknown): Promise<void> {
  const company = await managedCompany(actor);
  const invitee = parseInput(z.object({ name: requiredText(200), email }), input);
  await spendAttempt(INVITES, String(company.id));
  await transaction(async () => {
    const members = await membersOf(company.id);
    if (members.some((member) => member.email === invitee.email)) refuse("ALREADY_TAKEN", "email");
    if (members.length >= MAX_MEMBERS) refuse("TOO_MANY", undefined, { max: MAX_MEMBERS });
    const key = { companyId: company.id, email: invitee.email };
    const expiresAt = new Date(Date.now() + INVITE_MS);
    await db().companyInvite.upsert({
      where: { companyId_email: key },
      create: { ...key, expiresAt },
      update: { expiresAt },
    });
    const { t, origin } = await mailContext(site, language);
    const values = {
      company: company.name,
      shop: site.name,
      inviter: nameOf(actor),
      url: `${origin}/my/company`,
    };
    await queueMail({
      recipient: invitee.email,
      subject: t("mail.colleague.subject", values),
      text: t("mail.colleague.text", values),
    });
    if (!(await db().user.count({ where: { email: invitee.email } })))
      await mailLink("signUp", { ...invitee, host: site.host, language });
  });
}

/** A user's email address is verified, so an invitation to that address is meant for them. */
export async function ownInvites(
  actor: Actor,
): Promise<{ id: number; company: { id: number; name: string } }[]> {
  const { email: address } = await loadCustomer(ownCustomerId(actor));
  return db().companyInvite.findMany({
    where: { email: address, expiresAt: { gt: new Date() }, company: { state: "approved" } },
    select: { id: true, company: { select: { id: true, name: true } } },
  });
}

export function answerInvite(actor: Actor, inviteId: number, accepts: boolean): Promise<void> {
  return transaction(async () => {
    const customer = await lockedCustomer(ownCustomerId(actor));
    const invite = (await ownInvites(actor)).find(({ id }) => id === inviteId) ?? refuse("LINK_EXPIRED");
    await db().companyInvite.delete({ where: { id: inviteId } });
    if (!accepts) return;
    if (await membershipOf(actor)) refuse("ALREADY_IN_COMPANY");
    await writeCustomer(actor, customer, { companyId: invite.company.id, isManager: false });
  });
}

const teamEdit = z.discriminatedUnion("edit", [
  z.object({ edit: z.enum(["promote", "demote", "remove", "uninvite"]), id: z.coerce.number().pipe(id) }),
  z.object({
    edit: z.literal("threshold"),
    approvalAbove: z.preprocess((value) => value || null, price.nullable()),
  }),
]);

/** A manager's changes to their own company. It always keeps one manager. */
export function editTeam(actor: Actor, input: unknown): Promise<void> {
  return transaction(async () => {
    await lockName("Company");
    const { id: companyId } = await managedCompany(actor);
    const request = parseInput(teamEdit, input);
    if (request.edit === "threshold")
      return void (await companies.update(systemActor(nameOf(actor)), companyId, {
        approvalAbove: request.approvalAbove,
      }));
    if (request.edit === "uninvite")
      return void (await db().companyInvite.deleteMany({ where: { id: request.id, companyId } }));
    const members = await membersOf(companyId);
    if (!members.some((member) => member.id === request.id)) refuse("NOT_FOUND");
    if (request.edit !== "promote" && !members.some((member) => member.isManager && member.id !== request.id))
      refuse("LAST_MANAGER");
    await writeCustomer(actor, await lockedCustomer(request.id), {
      isManager: request.edit === "promote",
      companyId: request.edit === "remove" ? null : companyId,
    });
  });
}
