import type { Address } from "@/modules/buyers/customers/address";
import { MAX_ORDER_ROWS } from "@/modules/selling/buying/read-order";
import type { PastLine, PastOrderDetails } from "@/modules/selling/past-orders/types";
import { email, instant, storableText } from "@/platform/input/fields";
import { decimal } from "@/platform/numbers/decimal";
import { MAX_PRICE, MAX_PRICE_DECIMALS, roundMoney } from "@/platform/numbers/money";
import { readCode } from "@/platform/tables/cells";
import { at, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../file-format";
import type { RowReader } from "../row-reader";
import type { FileOrder, FileProblem } from "../types";
import { headingLookup, withContinuations } from "./headings";

const ORDER_HEADINGS = {
  number: ["Name"],
  externalId: ["Id"],
  email: ["Email"],
  phone: ["Phone"],
  placedAt: ["Created at"],
  cancelledAt: ["Cancelled at"],
  payment: ["Financial Status"],
  fulfilment: ["Fulfillment Status"],
  currency: ["Currency"],
  shipping: ["Shipping"],
  tax: ["Taxes"],
  duties: ["Duties"],
  total: ["Total"],
  discountCode: ["Discount Code"],
  discount: ["Discount Amount"],
  refunded: ["Refunded Amount"],
  shippingMethod: ["Shipping Method"],
  paymentMethod: ["Payment Method"],
  note: ["Notes"],
  lineName: ["Lineitem name"],
  lineSku: ["Lineitem sku"],
  lineQuantity: ["Lineitem quantity"],
  linePrice: ["Lineitem price"],
  lineDiscount: ["Lineitem discount"],
};

const SIDES = ["Billing", "Shipping"] as const;
const ADDRESS_PARTS = [
  "Name",
  "Company",
  "Street",
  "Address1",
  "Address2",
  "City",
  "Zip",
  "Province",
  "Country",
  "Phone",
] as const;
const TAX_PLACES = [1, 2, 3, 4, 5] as const;

type Side = (typeof SIDES)[number];
type AddressField = `${Side} ${(typeof ADDRESS_PARTS)[number]}`;
type TaxField = `Tax ${(typeof TAX_PLACES)[number]} ${"Name" | "Value"}`;
type Field = keyof typeof ORDER_HEADINGS | AddressField | TaxField;
type Reader = RowReader<Field>;

/** These fields are named by their own headings. */
const SPELT_OUT: (AddressField | TaxField)[] = [
  ...SIDES.flatMap((side) => ADDRESS_PARTS.map((part) => `${side} ${part}` as const)),
  ...TAX_PLACES.flatMap((place) => [`Tax ${place} Name`, `Tax ${place} Value`] as const),
];

const paymentOf = headingLookup({
  paid: ["paid"],
  partlyPaid: ["partially_paid"],
  unpaid: ["pending", "authorized", "unpaid", "expired"],
  partlyRefunded: ["partially_refunded"],
  refunded: ["refunded"],
  voided: ["voided"],
});

const fulfilmentOf = headingLookup({
  shipped: ["fulfilled"],
  partlyShipped: ["partial", "partially_fulfilled"],
  unshipped: ["unfulfilled", "restocked", "pending", "on_hold", "scheduled"],
});

const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));
const MAX_NOTE_LENGTH = 5000;

function words(row: Reader, field: Field, max = 200): string | undefined {
  const text = row.text(field);
  return text && storableText(text.slice(0, max));
}

function required<Value>(row: Reader, field: Field, value: Value | null | undefined): Value | undefined {
  if (!row.text(field))
    row.errors.push({ ...row.problem(field, "REQUIRED"), column: row.heading(field) ?? HEADINGS[field][0] });
  return value ?? undefined;
}

/** Zero for a blank, and undefined for a column that the file lacks. */
function amount(row: Reader, field: Field): string | undefined {
  const text = row.number(field);
  if (text === undefined) return undefined;
  const value = decimal(text ?? 0);
  if (value.abs().gt(MAX_PRICE)) row.errors.push(row.problem(field, "CELL_NOT_UNDERSTOOD"));
  return roundMoney(value, MAX_PRICE_DECIMALS).toFixed();
}

/** An order is worth keeping even if its state is new to us, so that is only a warning. */
function state<State>(
  row: Reader,
  field: Field,
  stateOf: (text: string) => State | undefined,
): State | null | undefined {
  const text = row.text(field);
  if (text && !stateOf(text)) row.warnings.push(row.problem(field, "CELL_NOT_UNDERSTOOD"));
  return text === undefined ? undefined : (stateOf(text) ?? null);
}

function readAddress(row: Reader, side: Side): Address | null | undefined {
  if (!ADDRESS_PARTS.some((name) => row.heading(`${side} ${name}`))) return undefined;
  const part = (name: (typeof ADDRESS_PARTS)[number]): string => words(row, `${side} ${name}`) ?? "";
  const address = {
    name: part("Name"),
    company: part("Company"),
    // "Street" is both lines of the address in one.
    street: part("Address1") || part("Street"),
    street2: part("Address1") && part("Address2"),
    city: part("City"),
    region: part("Province"),
    // Shopify puts an apostrophe before a postcode, so that a spreadsheet keeps its zeros.
    postcode: readCode(part("Zip")),
    country: part("Country"),
    phone: readCode(part("Phone")),
  };
  return Object.values(address).some(Boolean) ? address : null;
}

function readTaxes(row: Reader): PastOrderDetails["taxes"] | undefined {
  if (!row.heading("Tax 1 Value")) return undefined;
  return TAX_PLACES.filter((place) => row.text(`Tax ${place} Value`)).map((place) => ({
    name: words(row, `Tax ${place} Name`) ?? "",
    amount: amount(row, `Tax ${place} Value`) ?? "0",
  }));
}

function readLine(row: Reader): PastLine {
  return {
    name: words(row, "lineName", 500) || (words(row, "lineSku") ?? ""),
    sku: storableText(row.code("lineSku")?.slice(0, 255) ?? ""),
    quantity: required(row, "lineQuantity", amount(row, "lineQuantity")) ?? "0",
    unitPrice: required(row, "linePrice", amount(row, "linePrice")) ?? "0",
    discount: amount(row, "lineDiscount") ?? "0",
  };
}

/** Blank for an order with no email, or with one that cannot be a customer's. */
function readEmail(row: Reader): string | undefined {
  const text = row.text("email");
  if (!text) return text;
  const { data = "" } = email.safeParse(text);
  if (!data)
    row.warnings.push({ code: "ORDER_WITHOUT_CUSTOMER", row: row.row.number, column: row.heading("email") });
  return data;
}

/** An id has thirteen digits or more, which a spreadsheet rounds. */
function readId(row: Reader): string | undefined {
  const id = readCode(row.whole("externalId") ?? "");
  return /^\d{1,30}$/.test(id) && !/0{6}$/.test(id) ? id : undefined;
}

function readInstant(row: Reader, field: Field): string | null | undefined {
  const text = row.instant(field);
  return text && new Date(instant.parse(text)).toISOString();
}

function readHead(row: Reader): FileOrder["fields"] {
  const billingAddress = readAddress(row, "Billing");
  const shippingAddress = readAddress(row, "Shipping");
  const currency = row.choice("currency", (text) =>
    [text.toUpperCase()].find((code) => CURRENCIES.has(code)),
  );
  const phone = words(row, "phone", 40);
  return {
    source: "Shopify",
    number: required(row, "number", words(row, "number", 255)) ?? "",
    externalId: readId(row),
    placedAt: required(row, "placedAt", readInstant(row, "placedAt")) ?? "",
    cancelledAt: readInstant(row, "cancelledAt"),
    email: readEmail(row),
    buyerName: billingAddress?.name || shippingAddress?.name || undefined,
    currency: required(row, "currency", currency) ?? "",
    total: required(row, "total", amount(row, "total")) ?? "0",
    payment: state(row, "payment", paymentOf),
    fulfilment: state(row, "fulfilment", fulfilmentOf),
    discount: amount(row, "discount"),
    discountCode: words(row, "discountCode"),
    shipping: amount(row, "shipping"),
    shippingMethod: words(row, "shippingMethod"),
    tax: amount(row, "tax"),
    taxes: readTaxes(row),
    duties: amount(row, "duties"),
    refunded: amount(row, "refunded"),
    paymentMethod: words(row, "paymentMethod"),
    billingAddress,
    shippingAddress,
    phone: phone && readCode(phone),
    note: words(row, "note", MAX_NOTE_LENGTH),
  };
}

const LINE_FIELDS: Field[] = ["lineName", "lineSku", "lineQuantity", "linePrice"];

/** Only an order's first row has its total. A sorted spreadsheet may have put that row anywhere. */
function readOrder(rows: Reader[]): FileOrder {
  const head = rows.find((row) => row.text("total")) ?? at(rows, 0);
  const lines = rows.filter((row) => LINE_FIELDS.some((field) => row.text(field))).map(readLine);
  const fields = { ...readHead(head), lines };
  const { number } = head.row;
  const tooLong: FileProblem[] =
    lines.length > MAX_ORDER_ROWS
      ? [{ code: "TOO_MANY", row: number, field: "lineName", params: { max: MAX_ORDER_ROWS } }]
      : [];
  return { row: number, fields, errors: [...rows.flatMap((row) => row.errors), ...tooLong] };
}

/** Exports that overlap, once joined into one file, hold an order twice. Its lines must not double. */
function copiesOf(rows: Reader[]): Reader[][] {
  const head = rows.find((row) => row.text("total"));
  const isRepeat = (row: Reader): unknown =>
    row !== head && row.text("total") && LINE_FIELDS.every((field) => row.text(field) === head?.text(field));
  return withContinuations(rows, isRepeat);
}

/** Two shops may each have a #1001, so within one number the time tells orders apart. */
function byTime(rows: Reader[]): Reader[][] {
  const times = new Set(rows.filter((row) => row.text("total")).map((row) => row.text("placedAt")));
  let [time] = times;
  const groups = groupBy(rows, (row) => {
    if (times.has(row.text("placedAt"))) time = row.text("placedAt");
    return time;
  });
  return [...groups.values()];
}

/** A row with neither a number nor a total carries on the order above it. */
function rowsByOrder(rows: Reader[]): Reader[][] {
  const parts = withContinuations(rows, (row) => row.text("number") || row.text("total"));
  return [...groupBy(parts, ([row]) => row.text("number") || row).values()]
    .flatMap((namesakes) => byTime(namesakes.flat()))
    .flatMap(copiesOf);
}

const HEADINGS = {
  ...ORDER_HEADINGS,
  ...Object.fromEntries(SPELT_OUT.map((field) => [field, [field]])),
} as Record<Field, string[]>;

export const shopifyOrders: FileFormat<Field> = {
  name: "shopify-orders",
  kind: "orders",
  source: "Shopify",
  fieldOf: headingLookup(HEADINGS),
  recognises: (has) => has("number") && LINE_FIELDS.some(has),
  numbers: [
    "total",
    "shipping",
    "tax",
    "duties",
    "discount",
    "refunded",
    "lineQuantity",
    "linePrice",
    "lineDiscount",
    ...TAX_PLACES.map((place) => `Tax ${place} Value` as const),
  ],
  dates: ["placedAt", "cancelledAt"],
  read: (rows) => ({ kind: "orders", items: rowsByOrder(rows).map(readOrder) }),
};
