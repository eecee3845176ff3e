import { loadShopSettings } from "@/modules/base/sites/shop";
import { db, type Row, transaction } from "@/platform/db/client";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { askVies } from "./vies";

/** The waits after each attempt that got no answer. They add up to three days, since a register can be down for a weekend. */
export const RETRY_MINUTES = [1, 5, 15, 60, 180, 360, 720, 1440, 1440];

export function queueVatCheck(id: number, runAt?: Date): Promise<void> {
  return enqueue(checkVatNumber, { id }, `vat check ${id}`, runAt);
}

function retryLater({ id, attempts }: Row.VatCheck, problem: string): Promise<void> {
  const minutes = RETRY_MINUTES[attempts];
  return transaction(async () => {
    const { count } = await db().vatCheck.updateMany({
      where: { id, state: "waiting" },
      data: { problem, attempts: attempts + 1, state: minutes ? "waiting" : "unanswered" },
    });
    if (count > 0 && minutes) await queueVatCheck(id, new Date(Date.now() + minutes * 60_000));
  });
}

export const checkVatNumber: Job<{ id: number }> = {
  name: "check_vat_number",
  isBulk: true,
  async run({ id }) {
    const where = { id, state: "waiting" } as const;
    const check = await db().vatCheck.findFirst({ where });
    if (!check) return;
    if (!(await loadShopSettings()).checksVatNumbers) {
      await db().vatCheck.deleteMany({ where });
      return;
    }
    const reply = await askVies(check.number, check.requester);
    if (!reply.answer) return retryLater(check, reply.problem);
    const { isValid, ...details } = reply.answer;
    await db().vatCheck.updateMany({
      where,
      data: { ...details, state: isValid ? "valid" : "invalid", problem: "", checkedAt: new Date() },
    });
  },
};
