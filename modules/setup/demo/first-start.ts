import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { readSetting, writeSetting } from "@/platform/records/settings";

const STARTED = "first start";

/** True until the shop has been served once, or has been given something of its own. */
export async function isUntouched(): Promise<boolean> {
  if (await readSetting(STARTED)) return false;
  return !(await db().change.findFirst({
    where: { model: { in: ["product", "category", "pricelist", "site", "page"] } },
  }));
}

export function markStarted(): Promise<void> {
  return writeSetting(STARTED, { done: true });
}

/** All or nothing, so that an interrupted first start is simply repeated. */
export async function startWithDemo(): Promise<void> {
  const [{ renderPictures }, { loadDemo }] = await Promise.all([import("./pictures"), import("./load")]);
  const pictures = await renderPictures();
  await transaction(async () => {
    await lockName("first run");
    if (!(await isUntouched())) return;
    await loadDemo(pictures);
    await markStarted();
  });
}
