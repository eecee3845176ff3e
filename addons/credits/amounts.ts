import type { z } from "zod";
import { decimalField } from "@/kit";

export const PLACES = 6;
const MOST = "1000000000000";

export function credits(min: string = "0"): z.ZodType<string, string | number> {
  return decimalField({ min, max: MOST, places: PLACES });
}

export const SMALLEST = "0.000001";
export const signedCredits: z.ZodType<string, string | number> = credits(`-${MOST}`);

/** Rounds away the float errors that Python clients send, such as 0.30000000000000004. */
export function withoutFloatNoise(given: unknown): unknown {
  return typeof given === "number" && Math.abs(given) < 1e15 ? given.toFixed(PLACES) : given;
}
