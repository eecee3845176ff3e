import { afterEach, expect, test } from "vitest";
import { withPasted } from "@/components/admin/stock/sheet-lines";
import { COUNTED } from "@/modules/selling/buying/order-sheets";
import { readOrderText } from "@/modules/selling/buying/read-order";
import { createOrder } from "@/modules/selling/orders/create";
import { ANONYMOUS } from "@/platform/access/access";
import { countQueries, product, refusal, staff, stockOf } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";
import { bookSheet, previewSheet } from "./sheet";

afterEach(expectStockToAddUp);

function pasted(kind: string, ...rows: string[]) {
  const lines = withPasted([], readOrderText(rows.join("\n"), COUNTED));
  return { kind, lines: lines.map(({ code, quantity }) => ({ code, quantity })) };
}

test("a count sets what is on hand, adds up its shelves, and takes a sign as a change", async () => {
  const { id, variantId } = await product({ variants: [{ sku: "A", barcode: "400", stock: 80 }] });
  await createOrder(staff, { email: "ada@example.com", lines: [{ variantId, quantity: 10 }] });
  const sheet = pasted(
    "count",
    "Name\tSKU\tCounted",
    "Rose\ta\t30",
    "Rose\t400\t25",
    "Lily\tB\t",
    "Rose\tA\t-5",
  );
  expect(await previewSheet(staff, sheet, "en")).toMatchObject([
    { before: "80", after: "30", available: "20" },
    { before: "30", after: "55" },
    { before: "55", after: "50", available: "40" },
  ]);
  expect(await stockOf(id)).toBe("70");
  await bookSheet(staff, "count", sheet, "en");
  expect(await stockOf(id)).toBe("40");
  await bookSheet(staff, "more", pasted("count", "A +60"), "en");
  expect(await stockOf(id)).toBe("100");
});

test("each failing line says why, and holds back the whole sheet", async () => {
  const { id } = await product({ variants: [{ sku: "GOOD", stock: 3 }] });
  for (const sku of ["LOOSE", "TWIN", "TWIN"]) await product({ variants: [{ sku }] });
  const rows = [
    "GOOD;2",
    "NONE;1",
    "LOOSE;1",
    "TWIN;1",
    "GOOD;few",
    "GOOD;",
    "GOOD;1,000",
    "GOOD;-6",
    "GOOD;4006381333931",
  ];
  const sheet = pasted("delivery", ...rows);
  expect((await previewSheet(staff, sheet, "en")).map(({ problem }) => problem?.code)).toEqual([
    undefined,
    "UNKNOWN_SKU",
    "STOCK_NOT_TRACKED",
    "STOCK_CODE_SHARED",
    "NOT_A_NUMBER",
    "REQUIRED",
    "AMBIGUOUS_QUANTITY",
    "STOCK_BELOW_ZERO",
    "TOO_LARGE",
  ]);
  expect(await refusal(bookSheet(staff, "bad", sheet, "en"))).toMatchObject({ field: "lines.1" });
  expect((await refusal(bookSheet(ANONYMOUS, "bad", sheet, "en"))).code).toBe("UNAUTHENTICATED");
  expect(await stockOf(id)).toBe("3");
});

test("a sheet that is sent twice at once is booked once", async () => {
  const { id } = await product({ variants: [{ sku: "TWICE", stock: 1 }] });
  const send = (row: string) => bookSheet(staff, "twice", pasted("delivery", row), "en");
  expect(await Promise.all([send("TWICE\t60"), send("TWICE\t60")])).toEqual([1, 1]);
  expect((await refusal(send("TWICE\t61"))).code).toBe("STOCK_SHEET_BOOKED");
  expect(await stockOf(id)).toBe("61");
});

test("a thousand lines cost as many queries as one, and one more is refused", async () => {
  const { id } = await product({ variants: [{ sku: "MANY", stock: 0 }] });
  const book = (length: number) => {
    const lines = Array.from({ length }, () => ({ code: "MANY", quantity: "1" }));
    return bookSheet(staff, `many ${length}`, { kind: "delivery", lines }, "en");
  };
  expect(await countQueries(() => book(1000))).toBeLessThanOrEqual(await countQueries(() => book(1)));
  expect((await refusal(book(1001))).code).toBe("TOO_MANY");
  expect(await stockOf(id)).toBe("1001");
});
