import { read, utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { exported } from "@/testing/imports";
import { confirmedOrder } from "@/testing/orders";
import { staff } from "@/testing/shop";

test.each(["csv", "xlsx"])(
  "credit notes are negative numbers in the exported invoices, as %s",
  async (format) => {
    const order = await confirmedOrder(10);
    await order.invoice();
    await order.cancel(3);
    const bytes = await exported("invoices", format, staff, { q: order.email });
    const [sheet] = Object.values(read(bytes).Sheets);
    expect(utils.sheet_to_json(sheet!)).toMatchObject([
      { Kind: "creditNote", Total: -30 },
      { Kind: "invoice", Total: 100 },
    ]);
  },
);
