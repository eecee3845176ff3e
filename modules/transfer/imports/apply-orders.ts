import { BLANK_DETAILS, pastOrderColumns, toPastOrder } from "@/modules/selling/past-orders/record";
import type { PastOrderFields, PastOrderRecord } from "@/modules/selling/past-orders/types";
import { insertRows, reserveIds, updateRows } from "@/platform/db/bulk";
import { db } from "@/platform/db/client";
import { at, chunks, distinct, groupBy, patched } from "@/platform/values/collections";
import { customerFinder, type OrderCustomers } from "./order-customers";
import { isChanged } from "./report";
import type { Applied, BatchResult, FileOrder, FileProblem, ImportBatch } from "./types";

const ORDERS_PER_BATCH = 500;

/** More orders than this with one number mean that the column holds something else. */
const MAX_NAMESAKES = 20;

/** A spreadsheet may drop a time's zone or its seconds, which moves it by less than this. */
const SAME_TIME_MS = 36 * 60 * 60 * 1000;

const BLANK_ORDER: PastOrderFields = {
  ...BLANK_DETAILS,
  source: "",
  number: "",
  externalId: null,
  placedAt: "",
  cancelledAt: null,
  customerId: null,
  email: "",
  buyerName: "",
  currency: "",
  total: "0",
};

/** For two orders with one number, which may come from two shops. */
function isSameOrder(one: FileOrder["fields"], other: FileOrder["fields"]): boolean {
  if (one.externalId && other.externalId) return one.externalId === other.externalId;
  return Math.abs(Date.parse(one.placedAt) - Date.parse(other.placedAt)) < SAME_TIME_MS;
}

function repeatIn(namesakes: FileOrder[], order: FileOrder): FileProblem | null {
  const place = { row: order.row, field: "number" };
  if (namesakes.length > MAX_NAMESAKES) return { ...place, code: "TOO_MANY", params: { max: MAX_NAMESAKES } };
  const first = namesakes.find(({ fields }) => isSameOrder(fields, order.fields));
  return first && first !== order ? { ...place, code: "ROW_REPEATS", params: { first: first.row } } : null;
}

/** Of an order that the file holds twice, the second is an error. */
function withoutRepeatedOrders(orders: FileOrder[]): FileOrder[] {
  const sound = orders.filter(({ errors }) => errors.length === 0);
  for (const namesakes of groupBy(sound, ({ fields }) => fields.number).values())
    for (const order of namesakes) order.errors.push(...distinct([repeatIn(namesakes, order)]));
  return sound.filter(({ errors }) => errors.length === 0);
}

async function findStored(batch: FileOrder[]): Promise<(PastOrderRecord | null)[]> {
  const rows = await db().pastOrder.findMany({
    where: { number: { in: batch.map(({ fields }) => fields.number) } },
    orderBy: { id: "asc" },
  });
  const stored = groupBy(rows.map(toPastOrder), ({ number }) => number);
  return batch.map(
    ({ fields }) => stored.get(fields.number)?.find((one) => isSameOrder(one, fields)) ?? null,
  );
}

/** An order stays with its customer when they have since changed their email here. */
function needsCustomer({ fields }: FileOrder, before: PastOrderRecord | null): boolean {
  return Boolean(fields.email) && fields.email !== before?.email;
}

function appliedCustomer({ id }: { id: number }): Applied {
  return { model: "orderCustomer", id, row: 0, name: "", before: null, after: {}, lines: 0 };
}

async function applyBatch(
  batch: FileOrder[],
  findCustomers: (emails: string[]) => Promise<OrderCustomers>,
  reported: Set<string>,
): Promise<BatchResult> {
  const stored = await findStored(batch);
  const pairs = batch.map((order, index) => ({ order, before: stored[index] ?? null }));
  const unlinked = pairs.filter(({ order, before }) => needsCustomer(order, before));
  const customers = await findCustomers(distinct(unlinked.map(({ order }) => order.fields.email)));
  const newIds = await reserveIds("PastOrder", pairs.filter(({ before }) => !before).length);
  const orders = pairs.map(({ order, before }): Applied & { after: PastOrderRecord } => {
    const { fields, row } = order;
    const customerId = needsCustomer(order, before) ? customers.ids.get(fields.email ?? "") : undefined;
    const base = before ?? { ...BLANK_ORDER, id: at(newIds.splice(0, 1), 0) };
    // An export that has lost an order's email does not take it from its customer.
    const after = patched(base, { ...fields, email: fields.email || undefined, customerId });
    return { model: "pastOrder", id: after.id, row, name: after.number, before, after, lines: 1 };
  });
  const columnsOf = (some: typeof orders): ReturnType<typeof pastOrderColumns>[] =>
    some.map(({ after }) => pastOrderColumns(after));
  await insertRows("PastOrder", columnsOf(orders.filter(({ before }) => !before)));
  await updateRows("PastOrder", columnsOf(orders.filter((one) => one.before && isChanged(one))));
  // A dry run rolls each batch back, and so makes a customer again in every batch that has an order of theirs.
  const created = customers.created.filter(({ email }) => !reported.has(email));
  for (const { email } of created) reported.add(email);
  return { applied: [...created.map(appliedCustomer), ...orders], errors: [], warnings: [] };
}

/** Nothing here is announced, and nothing but PastOrder and Customer is written. */
export function orderBatches(orders: FileOrder[]): ImportBatch[] {
  const wanted = withoutRepeatedOrders(orders);
  const findCustomers = customerFinder(wanted);
  const reported = new Set<string>();
  return chunks(wanted, ORDERS_PER_BATCH).map((batch) => ({
    size: batch.length,
    apply: () => applyBatch(batch, findCustomers, reported),
  }));
}
