import { z } from "zod";
import { type DateRange, parseDay } from "./date-range";
import { reject } from "../input/parse";
import { shopTimeZone } from "./shop-zone";
import { clockTime, momentAt, type TimeZone } from "./time-zones";

/** A day of the shop's calendar, such as "2026-03-31". Days compare as text. */
export type Day = string;

const DAY_MS = 86_400_000;

/** The database driver cannot send a later moment. */
const LAST_MOMENT = Date.parse("9999-12-31T23:59:59.999Z");

export const dayInput: z.ZodType<Day, string> = z
  .string()
  .transform((text, context) => parseDay(text) ?? reject(context, "INVALID_DAY"))
  .meta({ description: "A day, as YYYY-MM-DD" });

/** The day on which a moment falls for the shop. */
export function dayOf(moment: Date, timeZone: TimeZone = shopTimeZone()): Day {
  return clockTime(moment, timeZone).slice(0, 10);
}

export function today(timeZone?: TimeZone): Day {
  return dayOf(new Date(), timeZone);
}

export function startOfDay(day: Day, timeZone: TimeZone = shopTimeZone()): Date {
  return momentAt(`${day}T00:00`, timeZone);
}

/** The day's last millisecond. A day on which the clocks change does not have 24 hours. */
export function endOfDay(day: Day, timeZone: TimeZone = shopTimeZone()): Date {
  const nextMidnight = clockTime(new Date(toDateColumn(day).getTime() + DAY_MS), "UTC");
  return new Date(Math.min(momentAt(nextMidnight, timeZone).getTime() - 1, LAST_MOMENT));
}

/** A period of the shop's days, as a condition on a column of moments kept to the millisecond. */
export function momentsWithin({ from, to }: DateRange): { gte?: Date; lte?: Date } {
  return {
    gte: from ? startOfDay(from) : undefined,
    lte: to ? endOfDay(to) : undefined,
  };
}

/** A period as a condition on a `date` column, which has no time zone. */
export function daysWithin({ from, to }: DateRange): { gte?: Date; lte?: Date } {
  return {
    gte: from ? toDateColumn(from) : undefined,
    lte: to ? toDateColumn(to) : undefined,
  };
}

/** Prisma reads and writes a `date` column as that day's midnight in UTC. */
export function toDateColumn(day: Day): Date {
  return new Date(`${day}T00:00:00Z`);
}

export function fromDateColumn(date: Date): Day {
  return date.toISOString().slice(0, 10);
}

export function addDays(day: Day, count: number): Day {
  return fromDateColumn(new Date(toDateColumn(day).getTime() + count * DAY_MS));
}

export function daysBetween(earlier: Day, later: Day): number {
  return Math.round((toDateColumn(later).getTime() - toDateColumn(earlier).getTime()) / DAY_MS);
}

export function formatDay(day: Day, language: string): string {
  return toDateColumn(day).toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" });
}
