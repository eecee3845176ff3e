"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { invoiceShippedOrAll } from "@/modules/selling/orders/invoice-shipped";
import { shipOrder } from "@/modules/selling/orders/ship";
import { bulkAs } from "../_lib/staff";

export async function invoiceMany(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("orders", ids, invoiceShippedOrAll);
}

export async function shipMany(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("orders", ids, (actor, id) => shipOrder(actor, id, {}));
}
