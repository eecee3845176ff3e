import { authorize, type Actor } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, Prisma } from "@/platform/db/client";
import { byRecord } from "@/platform/lists/groupings";

export interface CustomerRow {
  id: number;
  name: string;
  email: string;
  company: string;
  pricelist: string | null;
  hasAccount: boolean;
  orders: number;
  createdAt: Date;
}

export function browseCustomers(actor: Actor, query: ListQuery): Promise<Listed<CustomerRow>> {
  authorize(actor, "customers");
  return browse<Prisma.CustomerWhereInput, CustomerRow>(query, {
    sorts: { created: "createdAt", name: "name" },
    defaultSort: "-created",
    search: (word) => ({ OR: [{ name: word }, { email: word }, { company: word }] }),
    filters: {
      account: { yes: { user: { isNot: null } }, no: { user: null } },
      pricelist: (pricelistId) => ({ pricelistId }),
    },
    date: "createdAt",
    grouping: {
      table: "Customer",
      by: {
        company: byRecord("companyId", "Company", { isOptional: true }),
        pricelist: byRecord("pricelistId", "Pricelist", { isOptional: true }),
      },
      sums: { orders: Prisma.sql`(SELECT count(*) FROM "Order" WHERE "customerId" = t.id)` },
    },
    count: (where) => db().customer.count({ where }),
    async find(args) {
      const rows = await db().customer.findMany({
        ...args,
        include: { pricelist: true, user: { select: { id: true } } },
      });
      // Counted apart, because Prisma's own relation count adds up the whole table first.
      const counts = await db().order.groupBy({
        by: ["customerId"],
        where: { customerId: { in: rows.map(({ id }) => id) } },
        _count: true,
      });
      return rows.map(({ id, name, email, company, pricelist, user, createdAt }) => ({
        id,
        name,
        email,
        company,
        createdAt,
        pricelist: pricelist?.name ?? null,
        hasAccount: user !== null,
        orders: counts.find(({ customerId }) => customerId === id)?._count ?? 0,
      }));
    },
  });
}
