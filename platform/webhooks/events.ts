import type { RecordKind } from "../records/kind";
import { findKind } from "../records/registry";

function eventsOf({ name, webhooks }: RecordKind): string[] {
  if (!webhooks) return [];
  const more = webhooks === true ? [] : webhooks.moreEvents;
  return ["*", "created", "updated", "deleted", ...more].map((action) => `${name}.${action}`);
}

/** What a webhook can listen for. Staff accounts, keys and settings declare no events, and so are never sent. */
export function webhookEvents(kinds: RecordKind[]): string[] {
  return ["*", ...kinds.flatMap(eventsOf)];
}

export function isHeard(listened: string[], event: string): boolean {
  const kind = findKind(event.replace(/\..*/, ""));
  if (!kind || !eventsOf(kind).includes(event)) return false;
  return listened.some((one) => one === "*" || one === event || one === `${kind.name}.*`);
}
