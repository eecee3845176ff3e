import { z } from "zod";
import { type Application, companies, companyDetails } from "@/modules/buyers/companies/companies";
import { strictAddressInput } from "@/modules/buyers/customers/address";
import { getOwnCustomer } from "@/modules/buyers/customers/address-book";
import { ensureCustomer, lockedCustomer, writeCustomer } from "@/modules/buyers/customers/customers";
import { customerTerms } from "@/modules/buyers/customers/terms";
import { queueMail } from "@/modules/base/mail/outbox";
import { mailShop, mailContext } from "@/modules/base/mail/context";
import type { Visit } from "@/modules/storefront/visits/visit";
import { findSite } from "@/modules/base/sites/shop";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { type Actor, customerIdOf, systemActor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { email, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";
import { mailLink } from "./link-mail";

const APPLICATIONS: RateLimit = { name: "application", attempts: 10, minutes: 60 };

const applicationInput = z.object({
  email,
  vatNumber: vatNumber.default(""),
  message: textOrBlank(2000),
  address: strictAddressInput,
});

/** A customer applies under their own address. Nothing changes for anyone until staff approve. */
export async function applyForAccount(
  { actor, site, language, company }: Visit,
  input: object,
): Promise<void> {
  if (company) refuse("ALREADY_IN_COMPANY");
  const own = customerIdOf(actor) ? { email: (await getOwnCustomer(actor)).email } : {};
  const { address, message, ...given } = parseInput(applicationInput, { ...input, ...own });
  if (!address.company) refuse("REQUIRED", "address.company");
  await spendAttempt(APPLICATIONS, clientAddress());
  await transaction(async () => {
    const { id } = await companies.create(systemActor("Application form"), {
      name: address.company,
      vatNumber: given.vatNumber,
      phone: address.phone,
      addresses: [address],
      state: "applied",
    });
    await db().company.update({
      where: { id },
      data: {
        application: {
          name: address.name,
          email: given.email,
          message,
          host: site.host,
          language,
        } satisfies Application,
      },
    });
    await mailShop(
      site,
      (t) => ({ subject: t("mail.application.subject", { company: address.company }), text: message }),
      `/admin/companies/${id}`,
    );
  });
}

/** Approving makes the applicant the company's manager, and invites them if they cannot sign in yet. */
export function decideApplication(
  actor: Actor,
  companyId: number,
  state: "approved" | "rejected",
): Promise<void> {
  return transaction(async () => {
    await lockName("Company");
    const before = await companies.get(actor, companyId);
    if (before.state === state) return;
    const { name } = await companies.update(actor, companyId, { state });
    const { application, members } = await companyDetails(actor, companyId);
    if (!application || members.length > 0) return;
    const site = await findSite(application.host);
    const { t, origin } = await mailContext(site, application.language);
    const values = { company: name, shop: site.name, url: `${origin}/my/company` };
    await queueMail({
      recipient: application.email,
      subject: t(`mail.application.${state}Subject`, values),
      text: t(`mail.application.${state}`, values),
    });
    if (state === "rejected") return;
    const customer = await lockedCustomer(await ensureCustomer(actor, { ...application, company: name }));
    if ((await customerTerms(customer.id))?.company) refuse("ALREADY_IN_COMPANY");
    await writeCustomer(actor, customer, { companyId, isManager: true });
    if (!customer.hasAccount) await mailLink("signUp", application);
  });
}
