import { z } from "zod";
import type { DateRange } from "@/platform/calendar/date-range";
import { dayInput } from "@/platform/calendar/days";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";

export const periodQuery = z.object({
  from: dayInput.optional().describe("The first day"),
  to: dayInput.optional().describe("The last day"),
});

export function parsePeriod(query: unknown): DateRange {
  const { from, to } = parseInput(periodQuery, query);
  if (from && to && from > to) refuse("PERIOD_REVERSED", "to");
  return { from, to };
}
