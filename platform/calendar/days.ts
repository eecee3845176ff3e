import { z } from "zod";
import { parseDay } from "./date-range";
import { reject } from "../input/parse";

/** A day of the shop's calendar, such as "2026-03-31". Days compare as text. */
export type Day = string;

const DAY_MS = 86_400_000;

export const dayInput: z.ZodType<Day, string> = z
  .string()
  .transform((text, context) => parseDay(text) ?? reject(context, "INVALID_DAY"))
  .meta({ description: "A day, as YYYY-MM-DD" });

/** The day on which a moment falls for the shop. */
export function dayOf(moment: Date): Day {
  return moment.toISOString().slice(0, 10);
}

export function today(): Day {
  return dayOf(new Date());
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
