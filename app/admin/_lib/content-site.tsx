import type { ReactNode } from "react";
import { readCookie } from "@/app/_lib/cookies";
import type { Choice } from "@/components/admin/form/fields";
import { Switcher } from "@/components/admin/kit/switcher";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { Site } from "@/modules/base/sites/shop";
import { allSites } from "@/modules/base/sites/sites";
import { chooseSite } from "../_actions/design";
import type { Screen } from "./admin-page";

export async function siteOptions(): Promise<Choice<number>[]> {
  return (await allSites()).map(({ id, name }) => ({ value: id, label: name }));
}

export async function chosenSite(visit: Visit): Promise<Site> {
  const chosen = await readCookie("site");
  return (await allSites()).find(({ id }) => String(id) === chosen) ?? visit.site;
}

/** The site whose content is being worked on, and the control that changes it if there is a choice. */
export async function contentSite({ visit, t }: Screen): Promise<{ site: Site; switcher: ReactNode }> {
  const sites = await allSites();
  const site = await chosenSite(visit);
  return {
    site,
    switcher: sites.length > 1 && (
      <Switcher label={t("sites.site")} choices={await siteOptions()} current={site.id} choose={chooseSite} />
    ),
  };
}
