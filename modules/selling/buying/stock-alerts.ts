import { z } from "zod";
import { queueMail } from "@/modules/base/mail/outbox";
import { mailContext } from "@/modules/base/mail/context";
import { fullName, loadSellables } from "@/modules/storefront/offers/sellable";
import { loadPricedProducts } from "@/modules/storefront/browsing/priced-products";
import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import type { Site } from "@/modules/base/sites/shop";
import { getOwnCustomer } from "@/modules/buyers/customers/address-book";
import { ANONYMOUS, customerIdOf } from "@/platform/access/access";
import { at, groupBy } from "@/platform/values/collections";
import { inBatches } from "@/platform/db/batches";
import { db, type Row, transaction } from "@/platform/db/client";
import { email, id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import type { Job } from "@/platform/jobs/queue";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";

const PER_CLIENT: RateLimit = { name: "stock alert client", attempts: 60, minutes: 60 };
const PER_MAILBOX: RateLimit = { name: "stock alert mailbox", attempts: 50, minutes: 24 * 60 };
const KEPT_FOR_MS = 365 * 86_400_000;

/** A customer who gives no address is written to at their own. */
export async function requestStockAlert(visit: Visit, input: object): Promise<void> {
  const own = customerIdOf(visit.actor) ? (await getOwnCustomer(visit.actor)).email : undefined;
  const request = parseInput(z.object({ variantId: z.coerce.number().pipe(id), email }), {
    email: own,
    ...input,
  });
  if (!(await loadSellables(visit, [request.variantId])).get(request.variantId)?.isVisible)
    refuse("UNKNOWN_PRODUCT");
  await spendAttempt(PER_CLIENT, clientAddress());
  await spendAttempt(PER_MAILBOX, request.email);
  await db().stockAlert.createMany({
    data: { ...request, siteId: visit.site.id, language: visit.language },
    skipDuplicates: true,
  });
}

async function mailAlerts(alerts: (Row.StockAlert & { site: Site })[]): Promise<void> {
  const { site, language } = at(alerts, 0);
  const visit = { ...(await openVisit(ANONYMOUS, site.host)), language };
  const { products } = await loadPricedProducts(visit, {
    where: { variants: { some: { id: { in: alerts.map(({ variantId }) => variantId) } } } },
  });
  // Available means what it does on the product page, so stock below the minimum quantity sends no alert.
  const back = new Map(
    products.flatMap(({ variants }) =>
      variants.flatMap(({ item, isAvailable }) => (isAvailable ? [[item.variantId, item] as const] : [])),
    ),
  );
  const { t, origin } = await mailContext(site, language);
  for (const alert of alerts) {
    const item = back.get(alert.variantId);
    if (!item) continue;
    const values = {
      product: fullName(item),
      shop: site.name,
      url: `${origin}${item.url}?variant=${item.variantId}`,
    };
    await transaction(async () => {
      if ((await db().stockAlert.deleteMany({ where: { id: alert.id } })).count === 0) return;
      await queueMail({
        recipient: alert.email,
        subject: t("mail.backInStock.subject", values),
        text: t("mail.backInStock.text", values),
      });
    });
  }
}

/** Each address gets one mail, and is then forgotten. */
export const sendStockAlerts: Job<void> = {
  name: "send_stock_alerts",
  schedule: "* * * * *",
  async run() {
    await db().stockAlert.deleteMany({ where: { createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS) } } });
    const variant = { OR: [{ stock: null }, { stock: { gt: 0 } }, { backorder: true }] };
    for await (const alerts of inBatches(200, ({ where, ...window }) =>
      db().stockAlert.findMany({ ...window, where: { ...where, variant }, include: { site: true } }),
    )) {
      for (const group of groupBy(alerts, ({ siteId, language }) => `${siteId} ${language}`).values())
        await mailAlerts(group);
    }
  },
};
