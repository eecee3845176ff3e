import { expect, test } from "vitest";
import { refundOrder } from "@/modules/selling/orders/refund";
import { db, transaction } from "@/platform/db/client";
import { checkOut, filledCart, withCard } from "@/testing/checkout";
import { staff } from "@/testing/shop";

test("numbers have no gaps and no twins, through parallel payments, refunds and rollbacks", async () => {
  await withCard();
  const sales = await Promise.all(
    Array.from({ length: 9 }, async () => checkOut(await filledCart(), "card")),
  );
  const inParallel = (work: (sale: (typeof sales)[number]) => Promise<unknown>) =>
    Promise.allSettled(
      sales.map((sale, index) =>
        transaction(async () => {
          await work(sale);
          if (index % 3 === 0) throw new Error("Rolled back");
        }),
      ),
    );
  await inParallel((sale) => sale.report("done"));
  await Promise.all(sales.map((sale) => sale.report("done")));
  await inParallel((sale) => refundOrder(staff, sale.id, { restock: true }));

  const issued = await db().invoice.findMany({ orderBy: { id: "asc" } });
  const series = (prefix: string, length: number) =>
    Array.from({ length }, (_, index) => `${prefix}/0000${index + 1}`);
  expect(issued.map(({ number }) => number.replace(/\/\d{4}\//, "/"))).toEqual([
    ...series("INV", 9),
    ...series("CN", 6),
  ]);
});
