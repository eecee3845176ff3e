import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { clientAddress } from "@/platform/http/request-context";

const DOWNLOADS: RateLimit = { name: "invoice", attempts: 600, minutes: 15 };

/** For buyers' downloads, because drawing a long document takes about a second. */
export async function limitDownloads(): Promise<void> {
  await spendAttempt(DOWNLOADS, clientAddress());
}
