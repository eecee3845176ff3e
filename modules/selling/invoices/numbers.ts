import { nextNumber, nextTestNumber } from "@/modules/base/numbering/take";
import type { Row } from "@/platform/db/client";

/**
 * The counter's row stays locked until the commit, so numbers have no gaps and no duplicates.
 * Move stock before taking a number, or two orders can deadlock.
 */
export function takeNumber(kind: Row.Invoice["kind"], isTest: boolean): Promise<string> {
  return isTest ? nextTestNumber(kind) : nextNumber(kind);
}
