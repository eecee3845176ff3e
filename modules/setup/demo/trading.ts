import { createCustomer, type CustomerRecord } from "@/modules/buyers/customers/customers";
import { listPublicProducts } from "@/modules/storefront/listing/public-products";
import { openVisit } from "@/modules/storefront/visits/visit";
import { createOrder } from "@/modules/selling/orders/create";
import { shipOrder } from "@/modules/selling/orders/ship";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";

const BUYERS = [
  ["Maya Okafor", "Wild Stem Studio", "212 Alder St", "Portland", "97204"],
  ["Tomás Rivera", "Rivera Events", "87 Orchard Ave", "Eugene", "97401"],
  ["Hannah Lindqvist", "The Potting Shed", "5 Harbor Rd", "Astoria", "97103"],
  ["Priya Raman", "Juniper Hotel", "930 Summit Dr", "Bend", "97701"],
  ["Ellis Moore", "", "41 Maple Ct", "Salem", "97301"],
  ["June Takahashi", "", "1608 Laurel St", "Ashland", "97520"],
] as const;

/** How many days ago each order came in. */
const ORDER_AGES = [
  28, 27, 25, 24, 24, 22, 20, 19, 17, 17, 16, 14, 13, 11, 10, 10, 9, 7, 6, 5, 4, 3, 3, 2, 1, 0,
];

interface StockedVariant {
  id: number;
  minQuantity: string;
}

async function createDemoCustomers(actor: Actor, tradeListId: number): Promise<CustomerRecord[]> {
  const customers = [];
  for (const [name, company, street, city, postcode] of BUYERS) {
    const email = `${name.replace(/ .*/, "").normalize("NFD").replace(/\W/g, "").toLowerCase()}@customers.example`;
    const addresses = [{ name, company, street, city, postcode, region: "OR", country: "US" }];
    customers.push(
      await createCustomer(actor, {
        email,
        name,
        company,
        addresses,
        pricelistId: company ? tradeListId : null,
      }),
    );
  }
  return customers;
}

/** The variants with enough stock to fill a month of orders. */
async function wellStockedVariants(actor: Actor): Promise<StockedVariant[]> {
  const { items } = await listPublicProducts(await openVisit(actor), {});
  const plentiful = await db().variant.findMany({ where: { stock: { gte: 400 } }, select: { id: true } });
  return items
    .flatMap((product) => product.variants)
    .filter((variant) => plentiful.some(({ id }) => id === variant.id))
    .map(({ id, quantityRule }) => ({ id, minQuantity: quantityRule.min }));
}

/** Varies the lines by the order's index, so that every demo shop gets the same orders. Businesses buy more. */
function orderLines(
  variants: StockedVariant[],
  index: number,
  isBusiness: boolean,
): { variantId: number; quantity: string }[] {
  return variants
    .filter((_, place) => (place * 7 + index * 3) % variants.length < 2 + (index % 3))
    .map(({ id, minQuantity }, place) => ({
      variantId: id,
      quantity: decimal(minQuantity)
        .times(isBusiness ? 2 + ((index + place) % 4) : 1)
        .toFixed(),
    }));
}

/** Moves an order into the past, with its shipments, payments, invoices and history. */
async function backdateOrder(id: number, at: Date, isPaid: boolean): Promise<void> {
  const backdated = { updateMany: { where: {}, data: { createdAt: at } } };
  await db().order.update({
    where: { id },
    data: {
      createdAt: at,
      paidAt: isPaid ? at : null,
      shipments: backdated,
      payments: { updateMany: { where: {}, data: { createdAt: at, paidOn: at } } },
      invoices: { updateMany: { where: {}, data: { createdAt: at, dueDate: at } } },
    },
  });
  await db().change.updateMany({ where: { model: "order", recordId: id }, data: { at } });
}

/** A month of customers and orders, so that the back office has something to show. */
export async function createDemoTrading(
  actor: Actor,
  tradeListId: number,
): Promise<{ customerIds: number[]; orderIds: number[] }> {
  const customers = await createDemoCustomers(actor, tradeListId);
  const variants = await wellStockedVariants(actor);
  const orderIds = [];
  for (const [index, age] of ORDER_AGES.entries()) {
    const customer = customers[(index * 5) % customers.length];
    const { id } = await createOrder(actor, {
      email: customer?.email,
      address: customer?.addresses[0],
      lines: orderLines(variants, index, Boolean(customer?.company)),
    });
    // As a test order, its invoice does not use up one of the merchant's invoice numbers.
    await db().order.update({ where: { id }, data: { isTest: true } });
    const isPaid = age > 1;
    if (isPaid) await markOrderPaid(actor, id, { notify: false });
    if (age > 3) await shipOrder(actor, id, { carrier: "Fernhill van", notify: false });
    const placedAt = new Date(Date.now() - age * 86_400_000 - (ORDER_AGES.length - index) * 60_000);
    await backdateOrder(id, placedAt, isPaid);
    orderIds.push(id);
  }
  return { customerIds: customers.map(({ id }) => id), orderIds };
}
