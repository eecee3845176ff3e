import { db } from "@/platform/db/client";

/** They are in no books, so nothing of them need stay. The copies that imports keep for undoing go with them. */
export async function erasePastOrders({ id, email }: { id: number; email: string }): Promise<void> {
  const where = { OR: [{ customerId: id }, { email }] };
  const ids = (await db().pastOrder.findMany({ where, select: { id: true } })).map((order) => order.id);
  await db().pastOrder.deleteMany({ where });
  const copies = await db().importItem.deleteMany({
    where: {
      model: "pastOrder",
      OR: [
        { recordId: { in: ids } },
        { after: { path: ["email"], equals: email } },
        { before: { path: ["email"], equals: email } },
      ],
    },
  });
  // A report's examples come from any row of its file, and do not say whose they are.
  if (ids.length + copies.count > 0)
    await db()
      .$executeRaw`UPDATE "ImportRun" SET report = report || '{"changes": [], "columns": []}' WHERE kind = 'orders'`;
}
