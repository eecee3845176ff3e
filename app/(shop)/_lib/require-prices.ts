import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import { withQuery } from "@/components/ui/query";
import { requestedPath } from "@/platform/http/request-context";

export function signInPath(): string {
  return withQuery("/login", { next: requestedPath() });
}

/** Guards pages that are useless to a visitor who may not see prices. */
export async function requirePrices(): Promise<void> {
  if (!(await currentVisit()).showsPrices) goTo(signInPath());
}
