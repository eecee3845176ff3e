import type messages from "@/messages/en/errors.json";

export type RefusalCode = keyof typeof messages;

export type RefusalParams = Record<string, string | number | string[]>;

/** Why something was refused. The edge turns it into a sentence in the reader's language. */
export interface Problem {
  code: RefusalCode;
  /** A path into the input, such as `lines.0.quantity`. */
  field?: string;
  params?: RefusalParams;
}

/** An expected "no". It is thrown so that the transaction around it rolls back. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly code: RefusalCode;
  readonly problems: [Problem, ...Problem[]];

  constructor(first: Problem, ...others: Problem[]) {
    super(first.field ? `${first.code} at ${first.field}` : first.code);
    this.code = first.code;
    this.problems = [first, ...others];
  }
}

export function refuse(code: RefusalCode, field?: string, params?: RefusalParams): never {
  throw new Refusal({ code, field, params });
}

export function refuseIfAny(problems: Problem[]): void {
  const [first, ...others] = problems;
  if (first) throw new Refusal(first, ...others);
}

/** Compares the error's name. `instanceof` would fail, since Next and the server each bundle their own class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

/** Refuses a save that started from an older state of the record. */
export function checkVersion(record: { version: number }, expected: number | undefined): void {
  if (expected !== undefined && expected !== record.version) refuse("EDIT_CONFLICT");
}

/** For work on many records, where one "no" must not stop the rest. The work must refuse before it writes. */
export async function orRefusal<T>(work: Promise<T>): Promise<T | Refusal> {
  return work.catch((error: unknown) => (isRefusal(error) ? error : Promise.reject(error)));
}

/** For work that refuses before it writes, where a "no" is an acceptable answer. */
export async function unlessRefused<T>(work: Promise<T>): Promise<T | null> {
  return work.catch((error: unknown) => (isRefusal(error) ? null : Promise.reject(error)));
}
