import { findOpenCart } from "@/modules/selling/cart/store";
import { viewCart } from "@/modules/selling/cart/view";
import { getOwnCustomer } from "@/modules/buyers/customers/address-book";
import { type CustomerRecord, lockedCustomer } from "@/modules/buyers/customers/customers";
import { forgetUnusedVatChecks } from "@/modules/buyers/vat-checks/forget";
import type { Visit } from "@/modules/storefront/visits/visit";
import { ownReceipts } from "@/modules/selling/orders/receipt";
import { erasePastOrders } from "@/modules/selling/past-orders/erase";
import { ownPastOrders } from "@/modules/selling/past-orders/own";
import { findQuotes, SHOWN_TO_BUYER } from "@/modules/selling/quotes/record";
import { refuseWithAccountCredit } from "@/modules/base/sites/account-credit";
import { type Actor, authorize, ownCustomerId, systemActor } from "@/platform/access/access";
import type { Person } from "@/platform/addons/manifest";
import { installedAddons } from "@/platform/addons/registry";
import { announce } from "@/platform/records/changes";
import { db, Prisma, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { formatMoney } from "@/platform/language/format";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { confirmIdentity } from "./sign-in";

async function addonData(customer: Person): Promise<object> {
  const parts: [string, unknown][] = [];
  for (const { name, personalData } of await installedAddons((addon) => addon.personalData))
    parts.push([name, await personalData?.export(customer)]);
  return Object.fromEntries(parts);
}

export async function exportOwnData(visit: Visit): Promise<object> {
  const { version, ...profile } = await getOwnCustomer(visit.actor);
  const customerId = ownCustomerId(visit.actor);
  const cart = await findOpenCart(visit);
  const lines = cart ? (await viewCart(visit, cart)).lines : [];
  return {
    ...profile,
    ...(await addonData({ id: customerId, email: profile.email })),
    cart: lines.map(({ name, variantName, note, quantity }) => ({ name, variantName, note, quantity })),
    orders: (await ownReceipts(visit.actor)).orders,
    pastOrders: (await ownPastOrders(visit.actor)).orders,
    messages: await db().message.findMany({
      where: {
        isPublic: true,
        thread: {
          OR: [
            { customerId },
            { order: { customerId } },
            { quote: { customerId } },
            { submission: { email: profile.email } },
          ],
        },
      },
      select: { authorName: true, text: true, createdAt: true },
    }),
    quotes: await findQuotes({ where: { customerId, ...SHOWN_TO_BUYER } }),
    reviews: await db().review.findMany({
      where: { customerId },
      select: { productId: true, rating: true, text: true, state: true },
    }),
    lists: await db().savedList.findMany({
      where: { customerId },
      select: { name: true, lines: { select: { variantId: true, quantity: true } } },
    }),
  };
}

/** Orders stay for the books, but nothing in them or in their history says whose they were. */
async function anonymiseOrders(customerId: number): Promise<void> {
  const ids = (await db().order.findMany({ where: { customerId }, select: { id: true } })).map(
    ({ id }) => id,
  );
  await db().$executeRaw`
    UPDATE "Order" SET email = '', "buyerName" = '', address = NULL, "billingAddress" = NULL, "vatNumber" = '', note = '', reference = '', version = version + 1,
      token = replace(gen_random_uuid()::text, '-', '')
    WHERE id = ANY(${ids}::int[])`;
  await db().thread.deleteMany({ where: { orderId: { in: ids } } });
  await db().orderLine.updateMany({ where: { orderId: { in: ids } }, data: { note: "" } });
  await db().return.updateMany({ where: { orderId: { in: ids } }, data: { reason: "", reply: "" } });
  await db().orderEntry.updateMany({ where: { orderId: { in: ids } }, data: { reason: "" } });
  await db().shipment.updateMany({ where: { orderId: { in: ids } }, data: { tracking: "" } });
  // The law makes a shop keep its invoices as they were issued, but the old links stop working.
  await db()
    .$executeRaw`UPDATE "Invoice" SET token = replace(gen_random_uuid()::text, '-', '') WHERE "orderId" = ANY(${ids}::int[])`;
  await db()
    .$executeRaw`UPDATE "Payment" SET token = replace(gen_random_uuid()::text, '-', ''), prompt = NULL WHERE "orderId" = ANY(${ids}::int[])`;
  const personal = ["email", "address", "billingAddress", "vatNumber", "note", "reference", "shipments"];
  await db().$executeRaw`
    UPDATE "Change" SET before = before - ${personal}::text[], after = after - ${personal}::text[]
    WHERE model = 'order' AND "recordId" = ANY(${ids}::int[])`;
}

/** A customer cannot be erased while they owe money or are owed a refund. */
async function refuseWithBalance({ id: customerId, name }: CustomerRecord): Promise<void> {
  const order = await db().order.findFirst({
    where: { customerId, OR: [{ due: { gt: 0 } }, { toRefund: { gt: 0 } }] },
  });
  if (!order) return;
  const side = order.due.gt(0) ? "due" : "toRefund";
  const amount = formatMoney(
    moneyText(order[side], { decimals: order.currencyDecimals }),
    order.currency,
    order.language,
  );
  refuse("CUSTOMER_HAS_BALANCE", undefined, { name, side, amount, number: order.number });
}

function refuseWithOpenOrders({ name }: CustomerRecord, orders: { state: string }[]): void {
  const open = orders.filter(({ state }) => state === "pending" || state === "confirmed").length;
  if (open > 0) refuse("CUSTOMER_HAS_OPEN_ORDERS", undefined, { name, open });
}

/** Notifications to staff repeat the customer's messages, so they are deleted too. */
async function deleteConversationMail({ id: customerId, email }: CustomerRecord): Promise<void> {
  const threads = [
    { customerId },
    { order: { customerId } },
    { quote: { customerId } },
    { submission: { email: email } },
  ];
  await db().mail.deleteMany({ where: { thread: { OR: threads } } });
}

async function eraseAddonData(customer: CustomerRecord): Promise<void> {
  for (const { personalData } of await installedAddons((addon) => addon.personalData))
    await personalData?.erase?.(customer);
}

/** Carts, mail, enquiries and the like. `addresses` also holds the email addresses on the customer's orders. */
async function deleteRecordsByEmail(
  { id: customerId, email }: CustomerRecord,
  addresses: string[],
): Promise<void> {
  await db().cart.deleteMany({
    where: { OR: [{ order: { customerId } }, { choices: { path: ["email"], equals: email } }] },
  });
  await db().mail.deleteMany({ where: { recipient: { in: addresses } } });
  await db().submission.deleteMany({ where: { email: email } });
  await db().incomingMail.deleteMany({ where: { sender: { in: addresses } } });
  await db().message.deleteMany({ where: { authorEmail: email } });
  await db().accountLink.deleteMany({ where: { email: email } });
  await db().stockAlert.deleteMany({ where: { email: email } });
  await db().companyInvite.deleteMany({ where: { email: email } });
  await db().company.updateMany({
    where: { application: { path: ["email"], equals: email } },
    data: { application: Prisma.DbNull },
  });
}

/** The history, import reports and webhook deliveries hold copies of the customer's details. */
async function eraseFromLogs({ id: customerId, email }: CustomerRecord): Promise<void> {
  await db().change.deleteMany({ where: { model: "customer", recordId: customerId } });
  await db().importItem.deleteMany({ where: { model: "customer", recordId: customerId } });
  await db()
    .$executeRaw`UPDATE "ImportRun" SET report = report || '{"changes": [], "columns": []}' WHERE kind = 'customers' AND strpos(lower(report::text), ${email}) > 0`;
  await db().webhookDelivery.deleteMany({ where: { payload: { contains: email } } });
}

/** Changes that the user made stay in the history, without their name. */
async function eraseUser(userId: number): Promise<void> {
  await db().change.deleteMany({ where: { model: "user", recordId: userId } });
  await db().change.updateMany({
    where: { actorKind: "user", actorId: userId },
    data: { actorName: null },
  });
  await db().user.delete({ where: { id: userId } });
}

function erase(actor: Actor, customerId: number): Promise<CustomerRecord> {
  return transaction(async () => {
    await lockName("users");
    const customer = await lockedCustomer(customerId);
    const user = await db().user.findUnique({ where: { customerId } });
    if (user && user.role !== "customer") refuse("CUSTOMER_IS_STAFF");
    const orders = await db().order.findMany({ where: { customerId }, select: { email: true, state: true } });
    refuseWithOpenOrders(customer, orders);
    await refuseWithAccountCredit({ kind: "customer", id: customerId }, customer.name);
    await refuseWithBalance(customer);

    await deleteConversationMail(customer);
    await eraseAddonData(customer);
    await anonymiseOrders(customerId);
    await erasePastOrders(customer);
    await deleteRecordsByEmail(customer, [customer.email, ...orders.map(({ email }) => email)]);
    await eraseFromLogs(customer);
    if (user) await eraseUser(user.id);
    await db().customer.delete({ where: { id: customerId } });
    await forgetUnusedVatChecks();
    await announce(actor, { model: "customer", id: customerId, before: {}, after: null });
    return customer;
  });
}

export async function eraseCustomer(actor: Actor, customerId: number): Promise<CustomerRecord> {
  authorize(actor, "customers");
  return erase(actor, customerId);
}

export async function eraseOwnData(actor: Actor, currentPassword: unknown): Promise<void> {
  const customerId = ownCustomerId(actor);
  await confirmIdentity(actor, currentPassword);
  await erase(systemActor("The customer"), customerId);
}
