import type { Unit } from "@/modules/goods/catalog/units";
import type { Address } from "@/modules/buyers/customers/address";
import type { Day } from "@/platform/calendar/days";

export interface LineValues {
  /** Null until the line is saved. */
  id: number | null;
  variantId: number | null;
  isFreeText: boolean;
  name: string;
  sku: string;
  /** Blank on a new line, until someone types; it then stands for the smallest valid quantity. */
  quantity: string;
  note: string;
  /** Blank leaves the price alone, and null goes back to today's. */
  unitPrice: string | null;
  discountPercent: string;
  /** On a free-text line only, as is the unit. */
  taxIds?: number[];
  unit?: Unit;
}

export interface OrderValues {
  email: string;
  address: Address | null;
  billingAddress: Address | null;
  note: string;
  reference: string;
  wantedDate: Day | null;
  /** Blank follows the customer's terms. */
  paymentDays: string;
  pricelistId: number | null;
  deliveryMethodId: number | null;
  vatNumber: string;
  /** Null on a new order that takes the site's own. */
  language: string | null;
  lines: LineValues[];
  overCreditLimit: boolean;
  notify: boolean;
  /** On a stored order only. */
  reprice?: boolean;
  /** On a new order only, as are those below. */
  couponCode?: string | null;
  customerId?: number | null;
  siteId?: number | null;
  paymentProvider?: string | null;
}

/** The discount that makes a line a free sample. */
export const FREE = "100";

export const BLANK_LINE: LineValues = {
  id: null,
  variantId: null,
  isFreeText: false,
  name: "",
  sku: "",
  quantity: "",
  note: "",
  unitPrice: "",
  discountPercent: "",
};

function lineInput(line: LineValues): object {
  return {
    id: line.id ?? undefined,
    variantId: line.variantId ?? undefined,
    quantity: line.quantity || undefined,
    note: line.note,
    unitPrice: line.unitPrice === "" ? undefined : line.unitPrice,
    discountPercent: line.discountPercent || "0",
    ...(line.isFreeText && { name: line.name, unit: line.unit, taxIds: line.taxIds }),
  };
}

/** Text that is not a whole number is sent as typed, so that the server refuses it. */
function daysInput(typed: string): number | string | null {
  if (typed.trim() === "") return null;
  return /^\d+$/.test(typed.trim()) ? Number(typed) : typed;
}

export function orderInput({ lines, paymentDays, paymentProvider, ...fields }: Partial<OrderValues>): object {
  return {
    ...fields,
    ...(lines && { lines: lines.map(lineInput) }),
    ...(paymentDays !== undefined && { paymentDays: daysInput(paymentDays) }),
    ...(paymentProvider && { paymentProvider }),
  };
}

/** The part of the form that decides what the order comes to. */
export function previewQuestion(values: OrderValues): object {
  const { address } = values;
  return {
    siteId: values.siteId,
    customerId: values.customerId,
    pricelistId: values.pricelistId,
    deliveryMethodId: values.deliveryMethodId,
    vatNumber: values.vatNumber,
    couponCode: values.couponCode,
    paymentProvider: values.paymentProvider ?? undefined,
    reprice: values.reprice,
    address: address && { country: address.country, region: address.region, postcode: address.postcode },
    lines: values.lines.map(lineInput),
  };
}
