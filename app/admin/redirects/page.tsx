import { Signpost } from "lucide-react";
import { RedirectDrawer } from "@/components/admin/content/small-drawers";
import { ImportButton } from "@/components/admin/imports/import-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { browseRedirects, getRedirect } from "@/modules/website/redirects/redirects";
import { removeRedirects, saveRedirect } from "../_actions/design";
import { adminPage } from "../_lib/admin-page";
import { contentSite } from "../_lib/content-site";
import { recordId } from "../_lib/staff";

export default adminPage("content", async (screen) => {
  const { actor, t, query } = screen;
  const { site, switcher } = await contentSite(screen);
  const open = query.edit && query.edit !== "new" ? await getRedirect(actor, recordId(query.edit)) : null;
  const { from = query.from ?? "", to = "", status = 301 } = open ?? {};
  return (
    <>
      <DataList
        title={t("places.redirects")}
        create={{ label: t("redirects.add"), href: "/admin/redirects?edit=new" }}
        actions={
          <>
            {switcher}
            <ImportButton tone="secondary" />
          </>
        }
        empty={{ icon: Signpost, title: t("redirects.emptyTitle"), text: t("redirects.emptyText") }}
        listed={await browseRedirects(actor, site.id, query)}
        nameOf={(row) => row.from}
        hrefOf={({ id }) => `/admin/redirects?edit=${id}`}
        columns={[
          { key: "from", label: t("redirects.from"), cell: (row) => <Named name={row.from} /> },
          { key: "to", label: t("redirects.to"), cell: (row) => <Named name={row.to} /> },
          {
            key: "status",
            label: t("redirects.status"),
            isNumber: true,
            isMinor: true,
            cell: (row) => row.status,
          },
        ]}
        bulk={[
          {
            label: t("kit.delete"),
            verb: "deleted",
            action: removeRedirects,
            warning: t("redirects.deleteWarning"),
          },
        ]}
      />
      {query.edit && (
        <RedirectDrawer
          initial={{ from, to, status }}
          version={open?.version}
          save={saveRedirect.bind(null, open?.id ?? null, site.id)}
        />
      )}
    </>
  );
});
