import { threadsOfKind } from "@/modules/base/mail/threads";
import type { Listener } from "@/platform/addons/events";
import { db } from "@/platform/db/client";
import { knownKinds } from "@/platform/records/registry";

/** Deletes the conversations of deleted records. For kinds with a column in Thread, a foreign key does that. */
export const deleteThreadsOfDeleted: Listener = async (events) => {
  for (const kind of knownKinds().filter(({ conversation }) => conversation === true)) {
    const ids = events.filter(({ name }) => name === `${kind.name}.deleted`).map(({ id }) => id);
    if (ids.length > 0) await db().thread.deleteMany({ where: threadsOfKind(kind, ids) });
  }
};
