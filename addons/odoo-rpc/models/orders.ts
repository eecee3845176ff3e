import {
  type Actor,
  at,
  cancelOrder,
  confirmOrder,
  createOrder,
  db,
  deleteOrder,
  getCustomer,
  getOrder,
  lockRows,
  parseDecimal,
  parseId,
  updateOrder,
} from "@/kit";
import { applyCommands } from "../commands";
import { fail } from "../fault";
import {
  commonFields,
  dates,
  field,
  type Input,
  lines,
  link,
  type OdooField,
  type OdooModel,
} from "../model";
import { toInput } from "../values";
import { waitingAddress } from "./partners";

type Order = Awaited<ReturnType<typeof getOrder>>;

const STATE = `CASE $.state WHEN 'pending' THEN 'draft' WHEN 'cancelled' THEN 'cancel' ELSE 'sale' END`;
const STATES: Partial<OdooField> = {
  choices: {
    draft: ["Quotation", undefined],
    sale: ["Sales Order", "confirmed"],
    cancel: ["Cancelled", "cancelled"],
  },
};
const ofOrder = (sql: string): string =>
  `(SELECT ${sql.replaceAll("$", "o")} FROM "Order" o WHERE o.id = $."orderId")`;
const NET = "coalesce(($.charge ->> 'net')::numeric, $.total)";
const TAX =
  "(SELECT coalesce(sum((tax ->> 'amount')::numeric), 0) FROM jsonb_array_elements($.charge -> 'taxes') tax)";
const NAME = `$.name || coalesce(' (' || nullif($."variantName", '') || ')', '') || coalesce(E'\\n' || nullif($.note, ''), '')`;

/** Odoo starts an order with no lines. */
const DRAFT = { mayBeEmpty: true };

function ownLine({ orderId, unitPrice, text, quantity = 1, ...line }: Input): Input {
  return { ...line, quantity };
}

/** Odoo gives the delivery date a time, and an order here has only the day. */
function ownFields(fields: Input): Input {
  const { wantedDate } = fields;
  return typeof wantedDate === "string" ? { ...fields, wantedDate: wantedDate.slice(0, 10) } : fields;
}

/** Prices come from the pricelist on every channel, so a price that a client states is checked, never taken. */
function checkPrices(order: Order, given: Input[]): Order {
  const added = order.lines.filter(({ id }) => !given.some((line) => line.id === id));
  for (const line of given) {
    const saved = order.lines.find(({ id }) => id === line.id) ?? added.shift();
    if (saved && line.unitPrice !== undefined && !parseDecimal(line.unitPrice)?.eq(saved.unitPrice))
      fail(
        `${saved.name} costs ${saved.unitPrice} at this quantity, not ${String(line.unitPrice)}. Leave price_unit out, or give the customer a pricelist with that price.`,
      );
  }
  return order;
}

async function changeLines(
  actor: Actor,
  orderId: unknown,
  change: (stored: Input[]) => Input[],
  fields: Input = {},
): Promise<Order> {
  const id = parseId(orderId) ?? fail("order_id is required.");
  await lockRows("Order", [id]);
  const wanted = change(
    (await getOrder(actor, id)).lines.map(({ id: lineId, variantId, quantity, note }) => ({
      id: lineId,
      variantId,
      quantity,
      note,
    })),
  );
  return checkPrices(await updateOrder(actor, id, { ...fields, lines: wanted.map(ownLine) }, DRAFT), wanted);
}

async function orderOf(id: number): Promise<number> {
  return (await db().orderLine.findUniqueOrThrow({ where: { id } })).orderId;
}

export const orderLine: OdooModel = {
  table: '"OrderLine"',
  permission: "orders",
  order: "order_id, id",
  fields: {
    ...commonFields(`${ofOrder("$.number")} || ' - ' || $.name`),
    ...dates(ofOrder('$."createdAt"'), ofOrder('$."updatedAt"')),
    order_id: link("sale.order", "Order Reference", '$."orderId"', "orderId"),
    order_partner_id: link("res.partner", "Customer", ofOrder('$."customerId"')),
    state: field("selection", "Order Status", ofOrder(STATE), undefined, STATES),
    // Clients send it because older Odoos require it. A line always has its product's name.
    name: field("text", "Description", NAME, "text"),
    product_id: link("product.product", "Product", '$."variantId"', "variantId"),
    product_template_id: link(
      "product.template",
      "Product Template",
      '(SELECT "productId" FROM "Variant" WHERE id = $."variantId")',
    ),
    product_uom_qty: field("float", "Quantity", "$.quantity", "quantity"),
    qty_delivered: field("float", "Delivery Quantity", "$.shipped"),
    qty_invoiced: field("float", "Invoiced Quantity", "$.invoiced"),
    price_unit: field("float", "Unit Price", '$."unitPrice"', "unitPrice"),
    price_subtotal: field("float", "Subtotal", NET),
    price_tax: field("float", "Total Tax", TAX),
    price_total: field("float", "Total", `${NET} + ${TAX}`),
  },
  create: async (actor, input) =>
    at((await changeLines(actor, input.orderId, (stored) => [...stored, input])).lines, -1).id,
  async write(actor, id, input) {
    const orderId = await orderOf(id);
    if ((input.orderId ?? orderId) !== orderId) fail("A line cannot move to another order.");
    return changeLines(actor, orderId, (stored) =>
      stored.map((line) => (line.id === id ? { ...line, ...input } : line)),
    );
  },
  unlink: async (actor, id) =>
    changeLines(actor, await orderOf(id), (stored) => stored.filter((line) => line.id !== id)),
};

const lineInput = (values: unknown): Input => toInput(orderLine, values);

export const order: OdooModel = {
  table: '"Order"',
  permission: "orders",
  order: "date_order desc, id desc",
  fields: {
    ...commonFields("$.number"),
    ...dates('$."createdAt"', '$."updatedAt"'),
    name: field("char", "Order Reference", "$.number"),
    state: field("selection", "Status", STATE, "state", STATES),
    date_order: field("datetime", "Order Date", '$."createdAt"'),
    partner_id: link("res.partner", "Customer", '$."customerId"', "customerId"),
    pricelist_id: link("product.pricelist", "Pricelist", '$."pricelistId"', "pricelistId"),
    currency_id: link("res.currency", "Currency", '(SELECT id FROM "Currency" WHERE code = $.currency)'),
    note: field("html", "Terms and conditions", "$.note", "note"),
    client_order_ref: field("char", "Customer Reference", "$.reference", "reference"),
    commitment_date: field("datetime", "Delivery Date", '$."wantedDate"::timestamptz', "wantedDate"),
    order_line: lines("sale.order.line", "Order Lines", "order_id", "lines"),
    amount_untaxed: field("float", "Untaxed Amount", "$.untaxed"),
    amount_tax: field("float", "Taxes", "$.tax"),
    amount_total: field("float", "Total", "$.total"),
  },
  async create(actor, { state, lines: commands = [], ...fields }) {
    const {
      id: customerId,
      email,
      addresses,
    } = await getCustomer(actor, parseId(fields.customerId) ?? fail("partner_id is required."));
    // Goods must not be sent to an address that the client has only partly replaced.
    const address = (await waitingAddress(customerId)) ? null : addresses[0];
    const wanted = applyCommands([], commands, lineInput);
    const { id } = checkPrices(
      await createOrder(actor, { ...ownFields(fields), email, address, lines: wanted.map(ownLine) }, DRAFT),
      wanted,
    );
    if (state) await updateOrder(actor, id, { state });
    return id;
  },
  async write(actor, id, { customerId, lines: commands, ...fields }) {
    if (customerId !== undefined && customerId !== (await getOrder(actor, id)).customerId)
      fail("An order cannot move to another customer.");
    return commands
      ? changeLines(actor, id, (stored) => applyCommands(stored, commands, lineInput), ownFields(fields))
      : updateOrder(actor, id, ownFields(fields), DRAFT);
  },
  unlink: deleteOrder,
  actions: { action_confirm: confirmOrder, action_cancel: cancelOrder },
};
