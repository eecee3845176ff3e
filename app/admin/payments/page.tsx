import type { ReactNode } from "react";
import { type DrawerField, SpecDrawer } from "@/components/admin/form/spec-form";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Named } from "@/components/admin/list/cells";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import {
  type InstalledProvider,
  installedProviders,
  providerSettings,
  providerText,
  statesOf,
} from "@/modules/selling/payments/providers";
import { at, distinct } from "@/platform/values/collections";
import { config } from "@/platform/runtime/config";
import { countryChoices } from "@/platform/places/countries";
import { saveProvider } from "../_actions/apps";
import { saveSettings } from "../_actions/settings";
import { settingFields } from "../_lib/addons";
import { adminPage, type Screen } from "../_lib/admin-page";
import { currencyOptions } from "../_lib/parts";

const TONES = { disabled: "neutral", test: "caution", enabled: "brand" } as const;

async function ProviderDrawer({
  screen,
  provider,
}: {
  screen: Screen;
  provider: InstalledProvider;
}): Promise<ReactNode> {
  const { actor, t, visit } = screen;
  const { values, version, keptSecrets } = await providerSettings(provider).show(actor);
  const aside = visit.shop.currency.code;
  const fields: DrawerField[] = [
    {
      kind: "select",
      path: "state",
      label: t("products.status"),
      choices: statesOf(provider).map((value) => ({ value, label: t(`payments.states.${value}`) })),
      hint:
        provider.flow === "offline"
          ? undefined
          : t(provider.isPretend ? "payments.pretendHint" : "payments.testHint"),
    },
    ...settingFields(screen, provider.addon, provider.settings ?? {}, keptSecrets),
    {
      kind: "several",
      path: "currencies",
      label: t("places.currencies"),
      prompt: t("payments.limitTo"),
      choices: currencyOptions(screen, provider.currencies ?? distinct([aside, ...visit.shop.rates.keys()])),
    },
    {
      kind: "several",
      path: "countries",
      label: t("payments.countries"),
      prompt: t("payments.limitTo"),
      choices: countryChoices(visit.language),
    },
    { kind: "number", path: "minimum", label: t("payments.minimum"), aside, isOptional: true, isHalf: true },
    { kind: "number", path: "maximum", label: t("payments.maximum"), aside, isOptional: true, isHalf: true },
  ];
  return (
    <SpecDrawer
      title={providerText(provider, visit.language).name}
      fields={fields}
      initial={values}
      version={version}
      save={saveProvider.bind(null, provider.code)}
      done={t("payments.saved")}
      closeHref="/admin/payments"
    >
      {provider.webhookPath && (
        <Notice tone="info" title={t("payments.webhook")}>
          <p className="font-mono break-all select-all">{config().origin + provider.webhookPath}</p>
        </Notice>
      )}
      {provider.instructions && (
        <Link href="/admin/settings" className="block link text-sm">
          {t("payments.bankLink")}
        </Link>
      )}
    </SpecDrawer>
  );
}

export default adminPage("settings", async (screen) => {
  const { actor, t, visit, query } = screen;
  const { isLive } = visit.shop;
  const providers = await installedProviders();
  const open = providers.find(({ code }) => code === query.edit);
  const states = await Promise.all(
    providers.map(async (provider) => (await providerSettings(provider).show(actor)).values.state),
  );
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t("places.payments")}
        text={t("payments.text")}
        actions={
          <ButtonLink href="/admin/apps" tone="secondary">
            {t("payments.more")}
          </ButtonLink>
        }
      />
      <div className="space-y-4">
        <Panel
          title={t(isLive ? "payments.liveTitle" : "payments.trialTitle")}
          aside={
            <ActionButton
              label={t(isLive ? "payments.goTrial" : "payments.goLive")}
              tone={isLive ? "secondary" : "primary"}
              action={saveSettings.bind(null, { isLive: !isLive })}
              done={t(isLive ? "payments.trialTitle" : "payments.liveTitle")}
              confirm={isLive ? { title: t("payments.goTrial"), text: t("payments.trialText") } : undefined}
            />
          }
        >
          <p className="text-sm text-muted">{t(isLive ? "payments.liveText" : "payments.trialText")}</p>
        </Panel>
        <ul className="divide-y divide-line overflow-hidden rounded-card border border-line bg-surface empty:hidden">
          {providers.map((provider, index) => {
            const { name, text } = providerText(provider, visit.language);
            const state = provider.isPretend && isLive ? "disabled" : at(states, index);
            return (
              <li key={provider.code}>
                <Link
                  href={`/admin/payments?edit=${provider.code}`}
                  scroll={false}
                  className="flex items-center justify-between gap-4 px-5 py-4 text-sm font-medium -outline-offset-2 hover:bg-canvas sm:px-6"
                >
                  <Named name={name} detail={text} />
                  <Badge tone={TONES[state]} className="shrink-0">
                    {t(`payments.states.${state}`)}
                  </Badge>
                </Link>
              </li>
            );
          })}
        </ul>
      </div>
      {open && <ProviderDrawer screen={screen} provider={open} />}
    </div>
  );
});
