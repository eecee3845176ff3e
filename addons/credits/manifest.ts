import type { Manifest } from "@/kit";
import { adjustAccount, exportAccounts } from "./accounts";
import { forgetOldHolds, releaseHolds } from "./holds";
import { refuseWhileOwing, saveAndApply } from "./life-cycle";
import { messages } from "./messages";
import { addPack, setPack, withdrawPacks } from "./packs";
import { routes } from "./routes";
import { creditOrder, settleOrder } from "./sales";
import { renewKey } from "./services";
import { TABLES } from "./tables";

export default {
  name: "credits",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "sales",
  messages,
  tables: TABLES,
  routes,
  jobs: [forgetOldHolds],
  events: { "order.paid": creditOrder, "order.refunded": settleOrder },
  actions: {
    saveService: { access: "settings", run: saveAndApply },
    renewKey: { access: "settings", run: renewKey },
    addPack: { access: "settings", run: addPack },
    setPack: { access: "settings", run: setPack },
    releaseHolds: { access: "settings", run: releaseHolds },
    adjust: { access: "settings", run: adjustAccount },
  },
  personalData: { export: exportAccounts },
  async uninstall(actor) {
    await refuseWhileOwing();
    await withdrawPacks(actor);
  },
} satisfies Manifest;
