import { addonText, defaultLanguageOf, findSite, type Manifest } from "@/kit";
import { THREAD_RULES } from "./access";
import { endChat, giveUpWaiting } from "./bot";
import { deleteChannel, insertChannel, leaveChannel, openDirect, saveChannel } from "./channels";
import { eraseChats, exportChats, forgetOldChats } from "./chat-store";
import { messages } from "./messages";
import { forgetSender, MAIL_RULES, moderate } from "./moderation";
import { countWaiting } from "./overview";
import { SCREEN } from "./places";
import { routes } from "./routes";
import { saveScript } from "./script-store";
import { SETTINGS } from "./settings";
import { TABLES } from "./tables";

export default {
  name: "discuss",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "website",
  messages,
  tables: TABLES,
  settings: SETTINGS,
  routes,
  threads: THREAD_RULES,
  mail: MAIL_RULES,
  jobs: [giveUpWaiting, forgetOldChats],
  actions: {
    saveChannel: { access: "staff", run: saveChannel },
    deleteChannel: { access: "staff", run: deleteChannel },
    leaveChannel: { access: "staff", run: leaveChannel },
    openDirect: { access: "staff", run: openDirect },
    moderate: { access: "staff", run: moderate },
    forgetSender: { access: "staff", run: forgetSender },
    endChat: { access: "enquiries", run: endChat },
    saveScript: { access: "content", run: saveScript },
  },
  menuCounts: async (actor) => ({ [SCREEN]: await countWaiting(actor) }),
  personalData: { export: exportChats, erase: eraseChats },
  async postInstall() {
    await insertChannel({
      kind: "public",
      name: addonText("discuss", defaultLanguageOf(await findSite()))("general"),
    });
  },
} satisfies Manifest;
