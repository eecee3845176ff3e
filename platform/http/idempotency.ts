import { db, transaction } from "../db/client";
import { lockName } from "../db/locks";
import type { Job } from "../jobs/queue";
import { refuse } from "../errors/refusal";
import { decrypt, encrypt, sha256, sign } from "../access/secrets";

const KEPT_FOR_MS = 24 * 60 * 60 * 1000;
const PURPOSE = "idempotent call";

/** Does the work once for a key, and gives its stored answer from then on. A failure stores nothing. */
export function withIdempotencyKey<Answer>(
  scopedKey: string,
  request: string,
  work: () => Promise<Answer>,
): Promise<Answer> {
  const key = sha256(scopedKey);
  // A request may hold a password and an answer a secret, so the database alone must give away neither.
  const requestHash = sha256(sign(PURPOSE, request));
  return transaction(async () => {
    await lockName(key);
    const earlier = await db().idempotentCall.findUnique({ where: { key } });
    if (earlier && earlier.requestHash !== requestHash) refuse("IDEMPOTENCY_KEY_REUSED");
    if (earlier)
      return JSON.parse(decrypt(PURPOSE, earlier.answer) ?? refuse("IDEMPOTENCY_KEY_REUSED")) as Answer;
    const answer = await work();
    await db().idempotentCall.create({
      data: { key, requestHash, answer: encrypt(PURPOSE, JSON.stringify(answer)) },
    });
    return answer;
  });
}

export const forgetIdempotentCalls: Job<void> = {
  name: "forget_idempotent_calls",
  schedule: "11 * * * *",
  async run() {
    await db().idempotentCall.deleteMany({
      where: { createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS) } },
    });
  },
};
