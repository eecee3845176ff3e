import type { ReactNode } from "react";
import { SpecDrawer } from "@/components/admin/form/spec-form";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { type AddonStatus, listAddons } from "@/modules/setup/addons/install";
import { installedAddons, knownAddons } from "@/platform/addons/registry";
import { addonSettings } from "@/platform/addons/settings";
import { describeProblem } from "@/platform/language/i18n";
import { addAddon, removeAddon, saveAddonSettings } from "../_actions/apps";
import { addonWords, settingFields } from "../_lib/addons";
import { adminPage, type Screen } from "../_lib/admin-page";

function Card({ screen: { t, visit }, addon }: { screen: Screen; addon: AddonStatus }): ReactNode {
  const { name, installed, problem, depends } = addon;
  const { title, description } = addonWords(addon, visit.language);
  const manifest = knownAddons().find((one) => one.name === name);
  const provider = manifest?.paymentProviders?.[0];
  const settings = manifest?.settings
    ? `/admin/apps?edit=${name}`
    : provider && `/admin/payments?edit=${provider.code}`;
  return (
    <Panel
      title={title}
      aside={installed && <Badge tone="brand">{t("apps.installed")}</Badge>}
      className="flex flex-col gap-3 text-sm [&>div:first-child]:mb-0"
    >
      <p>{description}</p>
      <p className="text-muted">
        {[t(`apps.categories.${addon.category}`), addon.version, addon.author, addon.licence].join(" · ")}
      </p>
      {depends.length > 0 && <p className="text-muted">{t("apps.depends", { names: depends.join(", ") })}</p>}
      {problem && <Notice tone="caution">{describeProblem(problem, visit.language)}</Notice>}
      <div className="mt-auto flex flex-wrap gap-2 pt-1">
        {installed && settings && (
          <ButtonLink href={settings} scroll={false} tone="secondary">
            {t("places.settings")}
          </ButtonLink>
        )}
        {installed && (
          <ActionButton
            label={t("apps.uninstall")}
            tone="quiet"
            action={removeAddon.bind(null, name)}
            done={t("apps.uninstalled", { title })}
            confirm={{ title: t("apps.uninstallTitle", { title }), text: t("apps.uninstallText") }}
          />
        )}
        {!installed && !problem && (
          <ActionButton
            label={t("apps.install")}
            tone="primary"
            action={addAddon.bind(null, name)}
            done={t("apps.added", { title })}
          />
        )}
      </div>
    </Panel>
  );
}

export default adminPage("settings", async (screen) => {
  const { actor, t, visit, query } = screen;
  const [open] = await installedAddons(({ name, settings }) => name === query.edit && settings);
  const shown = open?.settings && (await addonSettings(open.name, open.settings).show(actor));
  return (
    <>
      <PageHeader title={t("places.apps")} text={t("apps.text")} />
      <div className="grid gap-4 md:grid-cols-2 xl:grid-cols-3">
        {(await listAddons(actor)).map((addon) => (
          <Card key={addon.name} screen={screen} addon={addon} />
        ))}
      </div>
      {open && shown && (
        <SpecDrawer
          title={addonWords(open, visit.language).title}
          fields={settingFields(screen, open.name, open.settings ?? {}, shown.keptSecrets)}
          initial={shown.values}
          version={shown.version}
          save={saveAddonSettings.bind(null, open.name)}
          done={t("settings.saved")}
          closeHref="/admin/apps"
        />
      )}
    </>
  );
});
