import { getRequestConfig } from "next-intl/server";
import type { Messages } from "@/messages";
import { messagesFor } from "@/platform/language/i18n";
import { currentVisit } from "./visit";

declare module "next-intl" {
  interface AppConfig {
    Messages: Messages;
  }
}

export default getRequestConfig(async () => {
  const { language, site } = await currentVisit();
  return { locale: language, messages: messagesFor(language, site.languages[0]), timeZone: "UTC" };
});
