"use server";

import { writeCookie } from "@/app/_lib/cookies";
import type { Outcome } from "@/components/ui/failure";
import { ADMIN_LANGUAGES } from "@/messages";
import { updateLanguagesAndCrawlers } from "@/modules/base/sites/languages-and-crawlers";
import { siteById } from "@/modules/base/sites/shop";
import { checkedLanguage } from "@/modules/website/translations/exchange";
import { saveSheet } from "@/modules/website/translations/sheets";
import type { Kind } from "@/modules/website/translations/texts";
import { recordId, writeAs } from "../_lib/staff";

export async function saveLanguagesAndCrawlers(siteId: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("content", (actor) => updateLanguagesAndCrawlers(actor, recordId(siteId), input));
}

export async function saveTranslations(
  sheet: { siteId: number; language: string; kind: Kind; id: number },
  input: { texts?: object },
): Promise<Outcome<void>> {
  return writeAs("staff", async (actor) => {
    const scope = {
      site: await siteById(recordId(sheet?.siteId)),
      language: checkedLanguage(String(sheet.language)),
    };
    await saveSheet(actor, scope, sheet.kind, recordId(sheet.id), input?.texts);
  });
}

export async function chooseLanguage(language: string): Promise<Outcome<void>> {
  return writeAs("staff", () =>
    writeCookie("language", ADMIN_LANGUAGES.find((one) => one === language) ?? null),
  );
}
