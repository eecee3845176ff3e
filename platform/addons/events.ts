import type { Actor } from "../access/access";
import { enqueue, type Job } from "../jobs/queue";
import { singleton } from "../runtime/singleton";
import { notifyWebhooks } from "../webhooks/deliver";
import type { Manifest, ShopEvent } from "./manifest";
import { installedAddons } from "./registry";

export const handleEvent: Job<{ addon: string; event: ShopEvent }> = {
  name: "addon_event",
  async run({ addon, event }) {
    const [manifest] = await installedAddons(({ name }) => name === addon);
    await manifest?.events?.[event.name]?.(event);
  },
};

export type Listener = (events: ShopEvent[], actor: Actor) => Promise<void>;

const core = singleton("listeners", () => ({ listeners: [] as Listener[] }));

/** For modules that hear of every write. They run in its transaction, and so should do no more than queue a job. */
export function setListeners(listeners: Listener[]): void {
  core.listeners = listeners;
}

/** Queues the handlers in the caller's transaction, so they run only after a commit and cannot make it fail. */
export async function emit(events: ShopEvent[], actor?: Actor): Promise<void> {
  await notifyWebhooks(events);
  if (actor) for (const listener of core.listeners) await listener(events, actor);
  const eventsFor = (addon: Manifest): ShopEvent[] =>
    addon.events ? events.filter(({ name }) => addon.events?.[name]) : [];
  for (const addon of await installedAddons((one) => eventsFor(one).length > 0)) {
    for (const event of eventsFor(addon)) await enqueue(handleEvent, { addon: addon.name, event });
  }
}
