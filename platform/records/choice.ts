import { z } from "zod";

/** Like `z.enum`, for choices that come from the registry of kinds, which is empty when schemas are made. */
export function registeredChoice(choices: () => string[]): z.ZodType<string> {
  return z
    .string()
    .check(({ value, issues }) => {
      const values = choices();
      if (!values.includes(value)) issues.push({ code: "invalid_value", values, input: value });
    })
    .meta({
      get enum() {
        return choices();
      },
    });
}
