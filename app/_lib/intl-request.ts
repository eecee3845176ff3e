import { getRequestConfig } from "next-intl/server";
import type { Messages } from "@/messages";
import { messagesFor } from "@/platform/language/i18n";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { requestedPath } from "@/platform/http/request-context";
import { currentVisit } from "./visit";

declare module "next-intl" {
  interface AppConfig {
    Messages: Messages;
  }
}

export default getRequestConfig(async () => {
  const { language, site } = await currentVisit();
  const isBackOffice = /^\/admin([/?]|$)/.test(requestedPath() ?? "");
  return {
    locale: language,
    messages: messagesFor(language, site.languages[0]),
    timeZone: isBackOffice ? shopTimeZone() : site.timeZone,
  };
});
