import { BLANK_LINE, type LineValues, type OrderValues } from "@/components/admin/orders/order-values";
import { fullName } from "@/modules/storefront/offers/sellable";
import { copyOfOrder } from "@/modules/selling/orders/duplicate";
import { type Buyer, freeTextTaxIds } from "@/modules/selling/orders/entry";
import type { OrderLineRecord, OrderRecord } from "@/modules/selling/orders/record";
import type { Actor } from "@/platform/access/access";

export function newValues(buyer: Buyer | null): OrderValues {
  return {
    customerId: buyer?.id ?? null,
    email: buyer?.email ?? "",
    address: buyer?.address ?? null,
    billingAddress: null,
    note: "",
    reference: "",
    wantedDate: null,
    paymentDays: "",
    paymentProvider: null,
    pricelistId: null,
    deliveryMethodId: null,
    vatNumber: "",
    language: null,
    couponCode: null,
    lines: [],
    overCreditLimit: false,
    notify: true,
  };
}

const discountText = (percent: unknown = "0"): string => (percent === "0" ? "" : String(percent));

function lineValues(line: OrderLineRecord, taxIds: number[] | undefined): LineValues {
  return {
    id: line.id,
    variantId: line.variantId,
    isFreeText: line.isFreeText,
    name: fullName(line),
    sku: line.sku ?? "",
    quantity: line.quantity,
    note: line.note,
    unitPrice: "",
    discountPercent: discountText(line.discountPercent),
    taxIds,
  };
}

export async function storedValues(actor: Actor, order: OrderRecord): Promise<OrderValues> {
  const taxIds = await freeTextTaxIds(actor, order.id);
  return {
    email: order.email,
    address: order.address,
    billingAddress: order.billingAddress,
    note: order.note,
    reference: order.reference,
    wantedDate: order.wantedDate,
    paymentDays: String(order.paymentDays ?? ""),
    pricelistId: order.pricelistId,
    deliveryMethodId: order.delivery?.methodId ?? null,
    vatNumber: order.vatNumber,
    language: order.language,
    lines: order.lines.map((line) => lineValues(line, taxIds.get(line.id))),
    reprice: false,
    overCreditLimit: false,
    notify: false,
  };
}

export async function copiedValues(actor: Actor, original: OrderRecord): Promise<OrderValues> {
  const copy = await copyOfOrder(actor, original.id);
  const byVariant = new Map<unknown, OrderLineRecord>(original.lines.map((line) => [line.variantId, line]));
  const lines = copy.lines.map((line): LineValues => {
    const goods = line.variantId ? byVariant.get(line.variantId) : undefined;
    const values = {
      ...BLANK_LINE,
      ...(line as Partial<LineValues>),
      discountPercent: discountText(line.discountPercent),
    };
    return goods
      ? { ...values, name: fullName(goods), sku: goods.sku ?? "" }
      : { ...values, isFreeText: true };
  });
  return { ...newValues(null), ...(copy as Partial<OrderValues>), lines };
}
