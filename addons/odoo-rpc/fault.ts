import { describeProblem, problemsOf } from "@/kit";

/** Odoo's name for each kind, its XML-RPC code, and its status under /json/2. */
export const FAULTS = {
  general: { name: "builtins.Exception", code: 1, status: 500 },
  missing: { name: "werkzeug.exceptions.NotFound", code: 2, status: 404 },
  gone: { name: "odoo.exceptions.MissingError", code: 2, status: 404 },
  invalid: { name: "odoo.exceptions.UserError", code: 2, status: 422 },
  busy: { name: "werkzeug.exceptions.TooManyRequests", code: 2, status: 429 },
  denied: { name: "odoo.exceptions.AccessDenied", code: 3, status: 401 },
  forbidden: { name: "odoo.exceptions.AccessError", code: 4, status: 403 },
};

export class Fault extends Error {
  constructor(
    readonly kind: keyof typeof FAULTS,
    message: string,
  ) {
    super(message);
  }
}

export function fail(message: string, kind: Fault["kind"] = "invalid"): never {
  throw new Fault(kind, message);
}

const KINDS: Record<string, Fault["kind"]> = {
  FAULT: "general",
  UNAUTHENTICATED: "denied",
  FORBIDDEN: "forbidden",
  NOT_FOUND: "gone",
  RATE_LIMITED: "busy",
};

/** The shop's refusals keep their wording, and name the nearest valid quantities. */
export function toFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  const problems = problemsOf(error);
  const said = problems.map((problem) => {
    const nearest = problem.params?.nearest;
    return `${describeProblem(problem)}${Array.isArray(nearest) && nearest.length > 0 ? ` Nearest: ${nearest.join(", ")}.` : ""} (${[problem.code, problem.field].filter(Boolean).join(" at ")})`;
  });
  return new Fault(KINDS[problems[0].code] ?? "invalid", said.join("\n"));
}

/** Shortens a client's value for use in an error message. */
export function shown(value: unknown): string {
  return (JSON.stringify(value) ?? "nothing").slice(0, 100);
}

export function isStruct(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
