import { type Actor, ANONYMOUS } from "@/platform/access/access";
import { apiSettings, spendApiCall } from "@/platform/http/api-settings";
import { refuse, unlessRefused } from "@/platform/errors/refusal";
import { actorForKey } from "./api-keys";

/** Identifies the caller by API key, if there is one, and counts the call against their rate limit. */
export async function admitCaller(key: string | undefined): Promise<Actor> {
  const settings = await apiSettings.load();
  const actor = key === undefined ? ANONYMOUS : await unlessRefused(actorForKey(key));
  spendApiCall(actor ?? ANONYMOUS, settings);
  return actor ?? refuse("UNAUTHENTICATED");
}
