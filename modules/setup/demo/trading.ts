import { createCustomer } from "@/modules/buyers/customers/customers";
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

/** A month of customers and orders, so that the back office has something to show. */
export async function createDemoTrading(
  actor: Actor,
  tradeListId: number,
): Promise<{ customerIds: number[]; orderIds: number[] }> {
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
  const { items } = await listPublicProducts(await openVisit(actor), {});
  const plentiful = await db().variant.findMany({ where: { stock: { gte: 400 } }, select: { id: true } });
  const variants = items
    .flatMap((product) => product.variants)
    .filter((variant) => plentiful.some(({ id }) => id === variant.id));

  const orderIds = [];
  for (const [index, age] of ORDER_AGES.entries()) {
    const customer = customers[(index * 5) % customers.length];
    const chosen = variants.filter((_, place) => (place * 7 + index * 3) % variants.length < 2 + (index % 3));
    const lines = chosen.map(({ id, quantityRule }, place) => ({
      variantId: id,
      quantity: decimal(quantityRule.min)
        .times(customer?.company ? 2 + ((index + place) % 4) : 1)
        .toFixed(),
    }));
    const { id } = await createOrder(actor, {
      email: customer?.email,
      address: customer?.addresses[0],
      lines,
    });
    // Its invoice must not use up one of the merchant's numbers.
    await db().order.update({ where: { id }, data: { isTest: true } });
    if (age > 1) await markOrderPaid(actor, id, { notify: false });
    if (age > 3) await shipOrder(actor, id, { carrier: "Fernhill van", notify: false });
    const at = new Date(Date.now() - age * 86_400_000 - (ORDER_AGES.length - index) * 60_000);
    const backdated = { updateMany: { where: {}, data: { createdAt: at } } };
    await db().order.update({
      where: { id },
      data: {
        createdAt: at,
        paidAt: age > 1 ? at : null,
        shipments: backdated,
        payments: { updateMany: { where: {}, data: { createdAt: at, paidOn: at } } },
        invoices: { updateMany: { where: {}, data: { createdAt: at, dueDate: at } } },
      },
    });
    await db().change.updateMany({ where: { model: "order", recordId: id }, data: { at } });
    orderIds.push(id);
  }
  return { customerIds: customers.map(({ id }) => id), orderIds };
}
