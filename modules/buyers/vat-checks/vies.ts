import { z } from "zod";
import { storableText } from "@/platform/input/fields";
import { readAtMost } from "@/platform/net/download";
import { EU_COUNTRIES } from "@/platform/places/european-union";
import { config } from "@/platform/runtime/config";
import { vatAreaOf } from "@/modules/base/tax/vat-area";

export interface ViesAnswer {
  isValid: boolean;
  name: string;
  address: string;
  consultationNumber: string;
}

/** A problem is one of VIES's own codes, such as MS_UNAVAILABLE, or UNREACHABLE or UNREADABLE. */
export type ViesReply = { answer: ViesAnswer; problem?: undefined } | { answer?: undefined; problem: string };

const TIMEOUT_MS = 20_000;
const MAX_REPLY_BYTES = 64 * 1024;
const MAX_TEXT_LENGTH = 500;

const PREFIXES = [...EU_COUNTRIES.map((country) => vatAreaOf({ country }).prefix), "XI"];

const code = z.string().regex(/^\w{1,60}$/);

/** Some member states withhold the name and the address, and send dashes. */
const detail = z
  .string()
  .nullish()
  .transform((text) =>
    storableText((text ?? "").slice(0, MAX_TEXT_LENGTH))
      .trim()
      .replace(/^-+$/, ""),
  );

const replyBody = z.object({
  valid: z.boolean().optional(),
  name: detail,
  address: detail,
  requestIdentifier: detail,
  userError: code.nullish(),
  errorWrappers: z.array(z.object({ error: code })).nullish(),
});

/** VIES knows the numbers of the EU's members and of Northern Ireland. */
export function isInVies(number: string): boolean {
  return PREFIXES.includes(number.slice(0, 2));
}

/** An outage can come with status 200 and `valid: false`, so errors are looked for first. */
function readReply(bytes: Buffer, isOk: boolean): ViesReply {
  let body: z.infer<typeof replyBody>;
  try {
    body = replyBody.parse(JSON.parse(bytes.toString()));
  } catch {
    return { problem: isOk ? "UNREADABLE" : "UNREACHABLE" };
  }
  const status = body.errorWrappers?.[0]?.error ?? body.userError;
  if (status === "INVALID_INPUT")
    return { answer: { isValid: false, name: "", address: "", consultationNumber: "" } };
  if (status && status !== "VALID" && status !== "INVALID") return { problem: status };
  if (!isOk || body.valid === undefined) return { problem: "UNREADABLE" };
  const { valid, name, address, requestIdentifier } = body;
  return { answer: { isValid: valid, name, address, consultationNumber: requestIdentifier } };
}

async function post(number: string, requester: string): Promise<ViesReply> {
  const question = {
    countryCode: number.slice(0, 2),
    vatNumber: number.slice(2),
    ...(requester && {
      requesterMemberStateCode: requester.slice(0, 2),
      requesterNumber: requester.slice(2),
    }),
  };
  try {
    const response = await fetch(config().viesUrl, {
      method: "POST",
      headers: { "content-type": "application/json", accept: "application/json" },
      body: JSON.stringify(question),
      redirect: "error",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (!response.body) return { problem: "UNREADABLE" };
    return readReply(await readAtMost(response.body, MAX_REPLY_BYTES), response.ok);
  } catch {
    return { problem: "UNREACHABLE" };
  }
}

/** `requester` is the seller's own number, or blank. If VIES refuses it, the answer comes without a consultation number. */
export async function askVies(number: string, requester: string): Promise<ViesReply> {
  const reply = await post(number, requester);
  return requester && reply.problem === "INVALID_REQUESTER_INFO" ? post(number, "") : reply;
}
