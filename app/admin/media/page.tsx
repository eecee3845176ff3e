import { Images } from "lucide-react";
import { getFormatter } from "next-intl/server";
import { MediaDrawer } from "@/components/admin/content/media-drawer";
import { UploadButton } from "@/components/admin/content/upload-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { withQuery } from "@/components/ui/query";
import { When } from "@/components/ui/when";
import { browseMedia, getMedia, mediaUses } from "@/modules/website/library/media-library";
import { removeMedia, saveMedia } from "../_actions/design";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { recordId } from "../_lib/staff";

export default adminPage("staff", async ({ actor, t, query }) => {
  const format = await getFormatter();
  const media = query.open ? await getMedia(actor, recordId(query.open)) : null;
  const hrefWith = (open?: number): string => withQuery("/admin/media", { ...query, open });
  const kilobytes = (bytes: number): string =>
    format.number(Math.ceil(bytes / 1000), { style: "unit", unit: "kilobyte" });
  return (
    <>
      <DataList
        title={t("places.media")}
        actions={<UploadButton />}
        empty={{ icon: Images, title: t("media.emptyTitle"), text: t("media.emptyText") }}
        listed={await browseMedia(actor, query)}
        groupings={[{ name: "type", label: t("list.fileType") }]}
        nameOf={({ filename }) => filename}
        hrefOf={({ id }) => hrefWith(id)}
        columns={[
          {
            key: "name",
            label: t("media.file"),
            cell: ({ filename, alt, picture }) => <Named name={filename} detail={alt} picture={picture} />,
          },
          {
            key: "pixels",
            label: t("media.pixels"),
            isNumber: true,
            isMinor: true,
            cell: ({ width, height }) => (width > 0 ? `${width} × ${height}` : "–"),
          },
          {
            key: "size",
            label: t("media.size"),
            isNumber: true,
            cell: ({ size }) => kilobytes(size),
            total: (bytes) => kilobytes(Number(bytes)),
          },
          {
            key: "created",
            label: t("orders.date"),
            isNumber: true,
            isMinor: true,
            cell: ({ createdAt }) => <When at={createdAt} />,
          },
        ]}
        filters={[
          filter("kind", t("pages.kind"), ["image", "file", "undescribed"], (value) =>
            t(`media.kinds.${value}`),
          ),
        ]}
        bulk={[
          { label: t("kit.delete"), verb: "deleted", action: removeMedia, warning: t("media.deleteWarning") },
        ]}
      />
      {media && (
        <MediaDrawer
          key={media.id}
          media={media}
          uses={await mediaUses(actor, media.id)}
          save={saveMedia.bind(null, media.id)}
          closeHref={hrefWith()}
        />
      )}
    </>
  );
});
