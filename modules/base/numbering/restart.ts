import { today } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { counterName, restartOrderSequence } from "./counters";
import { loadFormats, NUMBERS_SETTING } from "./formats";
import { TEST_PREFIX } from "./pattern";
import { highestUsed } from "./used";

/** Frees the numbers of the demo's deleted orders and test invoices. A start that the merchant has chosen stays. */
export async function freeDemoNumbers(): Promise<void> {
  await lockName(NUMBERS_SETTING);
  const isTest = { startsWith: TEST_PREFIX };
  if ((await db().invoice.count({ where: { number: isTest } })) === 0)
    await db().counter.deleteMany({ where: { series: isTest } });
  const day = today();
  const { pattern } = (await loadFormats()).order;
  const chosen = await db().counter.findUnique({ where: { series: counterName("order", pattern, day) } });
  await db().counter.updateMany({
    where: { series: { startsWith: counterName("order", "", day) } },
    data: { last: 0 },
  });
  await restartOrderSequence(Math.max(chosen?.next ?? 1, (await highestUsed("order", pattern, day)) + 1));
}
