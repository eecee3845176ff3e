import type { IncomingMessage } from "node:http";
import { manifests } from "@/addons/generated/manifests";
import { queueRules } from "@/modules/office/automation/triggers";
import { registerBlocks } from "@/modules/website/documents/blocks";
import { queueChangeNews } from "@/modules/office/conversations/news";
import { invoiceAttachments } from "@/modules/selling/invoices/files";
import { attachInvoicesWith } from "@/modules/base/mail/letter";
import { queueVatChecks } from "@/modules/buyers/vat-checks/start";
import { CORE_KINDS } from "@/modules/office/kinds/core-kinds";
import { deleteThreadsOfDeleted } from "@/modules/office/conversations/clean-up";
import { setListeners } from "@/platform/addons/events";
import type { Manifest } from "@/platform/addons/manifest";
import { registerAddons, loadableAddons } from "@/platform/addons/registry";
import { findAddonRoute } from "@/platform/addons/routes";
import { requestContext } from "@/platform/http/request-context";
import { registerKinds } from "@/platform/records/registry";

/** Makes next.config.js hand the request to app/api/addon. */
const MARK = "x-caselot-addon";

/** Every process that works on a shop calls this first. */
export function loadAddons(all: Manifest[] = manifests): void {
  registerAddons(all);
  registerKinds(CORE_KINDS, loadableAddons());
  registerBlocks(all);
  attachInvoicesWith(invoiceAttachments);
  setListeners([queueChangeNews, deleteThreadsOfDeleted, queueRules, queueVatChecks]);
}

export async function markAddonRoute(request: IncomingMessage): Promise<boolean> {
  Reflect.deleteProperty(request.headers, MARK);
  const isAddons = (await findAddonRoute(request.method ?? "GET", requestContext()?.url ?? "/")) !== null;
  if (isAddons) request.headers[MARK] = "1";
  return isAddons;
}
