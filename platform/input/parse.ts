import type { z } from "zod";
import { refuseIfAny, type Problem, type RefusalCode, type RefusalParams } from "../errors/refusal";

const MAX_PROBLEMS = 50;

/** Fails a schema with one of our own codes. */
export function reject(context: z.RefinementCtx, code: RefusalCode, params?: RefusalParams): never {
  context.addIssue({ code: "custom", params: { code, params } });
  return undefined as never;
}

function toProblem(issue: z.core.$ZodIssue): Problem {
  const field = issue.path.join(".") || undefined;
  if (issue.code !== "unrecognized_keys" && issue.input === undefined) return { code: "REQUIRED", field };
  switch (issue.code) {
    case "custom":
      return { code: "INVALID_VALUE", field, ...issue.params };
    case "unrecognized_keys":
      return { code: "UNKNOWN_FIELD", field: [...issue.path, issue.keys[0]?.slice(0, 100)].join(".") };
    case "invalid_type":
      return { code: "WRONG_TYPE", field, params: { expected: issue.expected } };
    case "invalid_value":
      return { code: "INVALID_CHOICE", field, params: { choices: issue.values.map(String) } };
    case "too_big": {
      const code =
        issue.origin === "string" ? "TOO_LONG" : issue.origin === "array" ? "TOO_MANY" : "TOO_LARGE";
      return { code, field, params: { max: Number(issue.maximum) } };
    }
    case "too_small":
      if (issue.origin === "string" || issue.origin === "array") return { code: "REQUIRED", field };
      return { code: "TOO_SMALL", field, params: { min: Number(issue.minimum) } };
    default:
      return { code: "INVALID_VALUE", field };
  }
}

/** Validates input from any channel, and refuses with every problem found. `path` is where it stands in a larger input. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  path?: string,
): z.output<Schema> {
  const { data, error } = schema.safeParse(input, { reportInput: true });
  refuseIfAny(
    error?.issues
      .slice(0, MAX_PROBLEMS)
      .map((issue) => toProblem(path ? { ...issue, path: [path, ...issue.path] } : issue)) ?? [],
  );
  return data as z.output<Schema>;
}
