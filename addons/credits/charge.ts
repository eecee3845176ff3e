// For a service provider's own program. It imports nothing, so it can be copied there.

export interface Charge {
  /** The shop's origin, such as https://shop.example.com. */
  endpoint: string;
  key: string;
  accountToken: string;
  /** The most that the work can cost. */
  credit: number | string;
  description?: string;
  /** How long the hold may last, should this program never come back to it. A day unless it is set. */
  hours?: number;
}

export interface Hold {
  /** Lower it during the work to take less than was held. */
  credit: number | string;
}

export class CreditError extends Error {
  constructor(
    /** `InsufficientCreditError`, `AccessError`, `UserError`, or `ExpiredError` for a hold that the work outlasted. */
    override readonly name: string,
    message: string,
    /** Where the customer can buy more. */
    readonly url?: string,
  ) {
    super(message);
  }
}

const TIME_LIMIT_MS = 15_000;
const SETTLE_TRIES = 3;

async function call<Result>({ endpoint, key }: Charge, name: string, params: object): Promise<Result> {
  const response = await fetch(new URL(`/iap/1/${name}`, endpoint), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", method: "call", id: 1, params: { key, ...params } }),
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  });
  if (!response.ok) throw new Error(`${endpoint} answered with status ${response.status}.`);
  const { result, error } = (await response.json()) as {
    result: Result;
    error?: { data: { name: string; message: string } };
  };
  if (!error) return result;
  const kind = error.data.name.replace(/.*\./, "");
  const { message } = error.data;
  if (kind === "Exception") throw new Error(message);
  throw new CreditError(
    kind,
    message,
    kind === "InsufficientCreditError" ? (JSON.parse(message) as { url: string }).url : undefined,
  );
}

/** Safe to repeat, so a lost answer is asked for again. */
async function settle(
  terms: Charge,
  name: "capture" | "cancel",
  params: object,
  tries = SETTLE_TRIES,
): Promise<{ state: string }> {
  return call<{ state: string }>(terms, name, params).catch(async (error: unknown) => {
    if (error instanceof CreditError || tries === 1) throw error;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return settle(terms, name, params, tries - 1);
  });
}

/** Holds the prepaid credits, does the work, and then captures them. If the work throws, the hold is cancelled. */
export async function charge<Result>(terms: Charge, work: (hold: Hold) => Promise<Result>): Promise<Result> {
  const { accountToken, credit: prepaidCredits, description, hours = 24 } = terms;
  const token = await call<string>(terms, "authorize", {
    account_token: accountToken,
    credit: prepaidCredits,
    description,
    ttl: hours,
  });
  try {
    const hold = { credit: prepaidCredits };
    const result = await work(hold);
    const { state } = await settle(terms, "capture", { token, credit_to_capture: hold.credit });
    if (state !== "captured")
      throw new CreditError("ExpiredError", `The hold was ${state}, so nothing was charged.`);
    return result;
  } catch (error) {
    // The hold expires anyway, and the first error is the one that matters.
    await settle(terms, "cancel", { token }).catch(() => {});
    throw error;
  }
}
