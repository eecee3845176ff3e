import { syncAddons } from "@/modules/setup/addons/install";
import { ensureShop } from "@/modules/base/sites/shop";
import { type Actor, systemActor } from "@/platform/access/access";
import { openDatabase } from "@/platform/db/open";
import { SetupError } from "@/platform/errors/setup-error";
import { stopRequested } from "@/server/signals";

/** Runs a command against the shop, whether or not its server is running. */
export async function withShop<T>(work: (actor: Actor) => Promise<T>): Promise<T> {
  const stopping = stopRequested();
  const database = await openDatabase();
  try {
    await ensureShop();
    await syncAddons();
    const interrupted = stopping.then(() =>
      Promise.reject(new SetupError("Interrupted: what was saved so far is kept.")),
    );
    return await Promise.race([work(systemActor("Command line")), interrupted]);
  } finally {
    await database.release();
  }
}
