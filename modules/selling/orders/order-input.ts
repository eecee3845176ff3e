import { z } from "zod";
import { ORDER_STATES } from "@/modules/selling/books/types";
import { addressInput, pickupAddressInput } from "@/modules/buyers/customers/address";
import { paymentDays } from "@/modules/base/sites/payment-terms";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { dayInput } from "@/platform/calendar/days";
import { email, id, text, textOrBlank, textOrNull } from "@/platform/input/fields";
import { staffLines } from "./line-input";

/** What a buyer says about their order, at checkout or to staff. */
export const buyersFields = {
  reference: textOrBlank(100).describe("The buyer's own number for the order"),
  wantedDate: z
    .preprocess((day) => day || null, dayInput.nullable())
    .describe("When the buyer wants it delivered"),
};

const language = text(40).describe("Of its mail and documents. One of its site's languages");

const overCreditLimit = z
  .boolean()
  .describe("Take it on account above the company's limit, or while it is overdue");

export const newOrder = z.strictObject({
  email,
  siteId: id.nullish(),
  customerId: id.nullish(),
  address: pickupAddressInput.nullish().describe("By default, the usual address of the customer's company"),
  billingAddress: addressInput.nullish(),
  vatNumber: vatNumber.optional(),
  deliveryMethodId: id.nullish(),
  couponCode: textOrNull(100).optional(),
  language: language.nullish(),
  note: textOrBlank(2000),
  reference: buyersFields.reference,
  wantedDate: buyersFields.wantedDate.optional(),
  paymentProvider: text(100).optional().describe("By default, on account for a company with a credit limit"),
  paymentDays: paymentDays.nullish(),
  overCreditLimit: overCreditLimit.optional(),
  pricelistId: id.nullish(),
  lines: staffLines,
  notify: z.boolean().default(false),
});

export const orderPatch = z
  .strictObject({
    version: z.number(),
    email,
    address: pickupAddressInput.nullable(),
    billingAddress: addressInput.nullable(),
    vatNumber,
    deliveryMethodId: id.nullable(),
    note: text(2000),
    language,
    reference: text(100),
    wantedDate: buyersFields.wantedDate,
    paymentDays: paymentDays.nullable(),
    pricelistId: id.nullable().describe("Naming another list prices the order afresh"),
    lines: staffLines,
    reprice: z.boolean().describe("Price every line, the promotions and delivery as of today"),
    overCreditLimit,
    notify: z.boolean().describe("Mail the amended order to the buyer"),
    state: z.enum(ORDER_STATES).describe("`cancelled` cancels what is left"),
    paid: z.literal(true),
  })
  .partial();
