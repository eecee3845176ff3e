import { MessagesSquare } from "lucide-react";
import type { ReactNode } from "react";
import { at, languageName } from "@/kit";
import { type AdminScreenProps, type AdminViews, ButtonLink, PageHeader, withQuery } from "@/kit/admin";
import { BOT_SCREEN, SCREEN } from "./places";
import { scriptIn, scriptLanguages } from "./script-store";
import { ChannelsScreen } from "./views/channels-screen";
import { ScriptEditor } from "./views/script-editor";
import { wordsOf } from "./words";

async function BotScreen({ t, visit, query, act }: AdminScreenProps): Promise<ReactNode> {
  const languages = await scriptLanguages();
  const language = languages.find((one) => one === query.language) ?? at(languages, 0);
  const script = await scriptIn(language);
  const switches = languages.map((one) => (
    <ButtonLink
      key={one}
      href={withQuery(BOT_SCREEN, { language: one })}
      tone={one === language ? "secondary" : "quiet"}
      aria-current={one === language || undefined}
    >
      {languageName(one, visit.language)}
    </ButtonLink>
  ));
  return (
    <>
      <PageHeader
        title={t("admin.botTitle")}
        text={t("admin.botText")}
        back={SCREEN}
        actions={languages.length > 1 && switches}
      />
      <ScriptEditor
        key={`${language} ${script.version}`}
        {...script}
        save={act("saveScript", language)}
        words={wordsOf(t, "admin")}
      />
    </>
  );
}

export default {
  screens: [
    { path: "channels", access: "staff", title: "title", icon: MessagesSquare, View: ChannelsScreen },
    { path: "bot", access: "content", title: "admin.botTitle", isInMenu: false, View: BotScreen },
  ],
} satisfies AdminViews;
