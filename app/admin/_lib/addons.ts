import { Puzzle } from "lucide-react";
import { createElement } from "react";
import { adminViews } from "@/addons/generated/admin";
import { installedViews, slotFor } from "@/app/_lib/addon-views";
import type { AddonBlocks } from "@/components/admin/editor/context";
import type { DrawerField } from "@/components/admin/form/spec-form";
import type { AddonPlace } from "@/components/admin/navigation";
import type { AdminScreen, AdminSlots } from "@/kit/admin";
import type { AddonViewProps } from "@/kit/shop";
import { type Actor, can } from "@/platform/access/access";
import type { Manifest } from "@/platform/addons/manifest";
import { installedAddons } from "@/platform/addons/registry";
import type { SettingSpecs } from "@/platform/addons/settings";
import { addonText } from "@/platform/addons/text";
import { addonMessages, flatMessages, messagesFor } from "@/platform/language/i18n";
import type { Screen } from "./admin-page";

export const AdminSlot: ReturnType<typeof slotFor<AdminSlots>> = slotFor<AdminSlots>(adminViews);

export async function addonScreens(): Promise<
  (AdminScreen & { addon: string; href: string; props: AddonViewProps })[]
> {
  return (await installedViews(adminViews, ({ screens }) => screens)).flatMap(({ name, views, props }) =>
    (views.screens ?? []).map((screen) => ({
      ...screen,
      props,
      addon: name,
      href: `/admin/apps/${name}/${screen.path}`,
    })),
  );
}

/** The add-ons' entries in this user's menu. */
export async function addonPlaces(actor: Actor): Promise<AddonPlace[]> {
  return (await addonScreens()).flatMap(({ access, href, title, props, isInMenu = true, icon = Puzzle }) =>
    isInMenu && (access === "staff" || can(actor, access))
      ? [
          {
            href,
            label: props.t(title),
            icon: createElement(icon, { "aria-hidden": true, className: "size-4" }),
          },
        ]
      : [],
  );
}

/** An add-on's own `title` and `description` messages, where it has them. */
export function addonWords(
  { name, description }: Pick<Manifest, "name" | "description">,
  language: string,
): { title: string; description: string } {
  const t = addonText(name, language);
  return {
    title: t.has("title") ? t("title") : name,
    description: t.has("description") ? t("description") : description,
  };
}

/** The form for settings that an add-on declares. Labels are its messages `settings.<name>` and `.<name>Hint`. */
export function settingFields(
  { t, visit }: Screen,
  addon: string,
  specs: SettingSpecs,
  keptSecrets: string[],
): DrawerField[] {
  const own = addonText(addon, visit.language);
  return Object.entries(specs).map(([path, { kind }]) => {
    const hint = [
      own.has(`settings.${path}Hint`) && own(`settings.${path}Hint`),
      keptSecrets.includes(path) && t("settings.secretKept"),
    ];
    return { kind, path, label: own(`settings.${path}`), hint: hint.filter(Boolean).join(" ") || undefined };
  });
}

export async function editorBlocks(language: string, siteLanguage: string): Promise<AddonBlocks[]> {
  return (await installedAddons(({ blocks }) => blocks)).map(({ name, blocks = {} }) => {
    const wordsIn = (one: string): Record<string, string> =>
      Object.fromEntries(
        flatMessages((addonMessages(messagesFor(one))[name]?.blocks as object | undefined) ?? {}),
      );
    return { name, blocks, words: wordsIn(language), samples: wordsIn(siteLanguage) };
  });
}
