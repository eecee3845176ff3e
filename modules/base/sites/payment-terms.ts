import { z } from "zod";

/** The choices for when an order is invoiced automatically. */
export const INVOICING = ["onPayment", "onOrder", "onShipment", "byHand"] as const;

export type Invoicing = (typeof INVOICING)[number];

export const MAX_PAYMENT_DAYS = 730;
export const MAX_REMINDERS = 10;

export const paymentDays: z.ZodNumber = z.number().int().min(0).max(MAX_PAYMENT_DAYS);

export const reminderDays: z.ZodType<number[]> = z
  .array(paymentDays.min(1))
  .max(MAX_REMINDERS)
  .transform((days) => [...new Set(days)].sort((a, b) => a - b));
