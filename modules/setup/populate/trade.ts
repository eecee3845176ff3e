import type { Faker } from "@faker-js/faker";
import { companies } from "@/modules/buyers/companies/companies";
import type { Address } from "@/modules/buyers/customers/address";
import { createCustomer, loadCustomer } from "@/modules/buyers/customers/customers";
import { createOrder } from "@/modules/selling/orders/create";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { db } from "@/platform/db/client";
import { pricelistName, pricelistStep, productHandle } from "./catalog";
import type { Step } from "./step";

function inventAddress(faker: Faker, name: string): Partial<Address> {
  const { location } = faker;
  return {
    name,
    street: location.streetAddress(),
    city: location.city(),
    region: location.state({ abbreviated: true }),
    postcode: location.zipCode("#####"),
    country: "US",
  };
}

/** The part of a made-up customer's address by which later steps find them. No such domain can exist. */
function domainOf(seed: number): string {
  return `@shop${seed}.example`;
}

const noteOf = (seed: number): string => `Made up by populate, with seed ${seed}.`;
const BY_ID = { select: { id: true }, orderBy: { id: "asc" } } as const;

export const companyStep: Step = {
  needs: ["pricelists"],
  count: (products) => products / 50,
  batch: 100,
  async make({ actor, seed, products }, items) {
    const names = Array.from({ length: pricelistStep.count(products) }, (_, index) =>
      pricelistName(seed, index),
    );
    const lists = await db().pricelist.findMany({ where: { name: { in: names } }, ...BY_ID });
    for (const [index, faker] of items) {
      const name = faker.company.name();
      await companies.create(actor, {
        name,
        note: noteOf(seed),
        addresses: [inventAddress(faker, name)],
        pricelistId: lists[index % lists.length]?.id,
        creditLimit: faker.helpers.arrayElement([null, 2000, 5000, 20_000]),
      });
    }
  },
};

export const customerStep: Step = {
  needs: ["companies"],
  count: (products) => products / 5,
  batch: 100,
  async make({ actor, seed }, items) {
    const employers = await db().company.findMany({ where: { note: noteOf(seed) }, ...BY_ID });
    for (const [index, faker] of items) {
      const name = `${faker.person.firstName()} ${faker.person.lastName()}`;
      // Three in every ten work for one company, and the first of them manages it.
      const companyId = (index % 10 < 3 && employers[Math.floor(index / 10)]?.id) || null;
      await createCustomer(actor, {
        name,
        email: `${name.toLowerCase().replace(/[^a-z]+/g, ".")}${index + 1}${domainOf(seed)}`,
        addresses: [inventAddress(faker, name)],
        companyId,
        isManager: companyId !== null && index % 10 === 0,
      });
    }
  },
};

const DAY_MS = 86_400_000;

export const orderStep: Step = {
  needs: ["products", "customers"],
  count: (products) => Math.max(5, products / 100),
  batch: 25,
  async make({ actor, seed, products }, items) {
    const buyers = await db().customer.findMany({ where: { email: { endsWith: domainOf(seed) } }, ...BY_ID });
    for (const [, faker] of items) {
      const handles = Array.from({ length: 4 }, () => productHandle(seed, faker.number.int(products - 1)));
      const variants = await db().variant.findMany({
        where: { position: 0, stock: { gte: 100 }, product: { handle: { in: handles }, published: true } },
        ...BY_ID,
      });
      if (variants.length === 0 || buyers.length === 0) continue;
      const { email, addresses } = await loadCustomer(faker.helpers.arrayElement(buyers).id);
      const { id } = await createOrder(actor, {
        email,
        address: addresses[0],
        lines: variants.map((variant) => ({ variantId: variant.id })),
        // A company's limit is made up too, and must not stop the rest.
        overCreditLimit: true,
      });
      const age = faker.number.float(90);
      // As a test order, it can never use up one of the merchant's invoice numbers.
      await db().order.update({
        where: { id },
        data: { isTest: true, createdAt: new Date(Date.now() - age * DAY_MS) },
      });
      if (age > 5) await confirmOrder(actor, id);
    }
  },
};
