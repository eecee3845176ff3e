import { browseCurrencies } from "@/modules/goods/pricing/browse";
import { browseRedirects } from "@/modules/website/redirects/redirects";
import { browseMedia } from "@/modules/website/library/media-library";
import { browseApiKeys } from "@/modules/office/accounts/api-keys";
import { browseMail } from "@/modules/base/mail/outbox";
import { browseRuns } from "@/modules/transfer/imports/run-record";
import { browseDeliveries } from "@/modules/office/webhooks/log";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import { CORE_KINDS } from "@/modules/office/kinds/core-kinds";
import type { RecordKind, BrowseList } from "@/platform/records/kind";
import { knownKinds } from "@/platform/records/registry";

/** Lists of settings and logs. They can be exported, but are not declared as kinds of record. */
const OTHER_LISTS: Record<string, BrowseList> = {
  promotions: promotions.browse,
  delivery: deliveryMethods.browse,
  taxes: taxes.browse,
  "tax-regions": taxRegions.browse,
  currencies: browseCurrencies,
  redirects: (actor, query, siteId) => browseRedirects(actor, siteId, query),
  media: browseMedia,
  "api-keys": browseApiKeys,
  outbox: browseMail,
  imports: browseRuns,
  webhooks: webhooks.browse,
  "webhook-log": browseDeliveries,
};

export function listsOf(kinds: readonly RecordKind[]): Record<string, BrowseList> {
  return Object.fromEntries(kinds.flatMap((kind) => Object.entries(kind.exports ?? {})));
}

/** The core's lists, by name. */
export const LISTS: Record<string, BrowseList> = { ...listsOf(CORE_KINDS), ...OTHER_LISTS };

export const EXPORTED_LISTS: string[] = Object.keys(LISTS);

/** The name of the export for each list screen that has one, by the screen's address. */
export function exportsByAddress(): Record<string, string> {
  const ofAddons = knownKinds().flatMap((kind) =>
    kind.addon
      ? Object.keys(kind.exports ?? {}).map((name) => [`/admin/apps/${kind.addon}/${name}`, name])
      : [],
  );
  const ofCore = EXPORTED_LISTS.map((name) => [
    `/admin/${name.replace("webhook-log", "webhooks/log")}`,
    name,
  ]);
  return Object.fromEntries([...ofCore, ...ofAddons]) as Record<string, string>;
}
