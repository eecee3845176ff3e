import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { CONTROL } from "@/components/ui/field";
import { Image } from "@/components/ui/image";
import type { MediaRecord } from "@/modules/website/library/media-library";
import type { Picture } from "@/modules/base/media/picture";
import { Drawer } from "../kit/drawer";
import { useMatches } from "../kit/picker";
import { UploadButton } from "./upload-button";

export function MediaChooser({
  onChoose,
  onClose,
}: {
  onChoose: (picture: Picture) => void;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("admin");
  const [search, setSearch] = useState("");
  const { matches, isLoading } = useMatches<MediaRecord>("media", search);
  function choose(picture: Picture): void {
    onChoose(picture);
    onClose();
  }
  return (
    <Drawer title={t("editor.choosePicture")} onClose={onClose}>
      <div className="flex gap-2">
        <input
          type="search"
          aria-label={t("kit.search")}
          placeholder={t("kit.search")}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          className={CONTROL}
        />
        <UploadButton onPicture={choose} />
      </div>
      <div className="grid grid-cols-3 gap-3">
        {matches.map(
          ({ id, picture, alt, filename }) =>
            picture && (
              <button
                key={id}
                type="button"
                onClick={() => choose(picture)}
                className="min-w-0 text-start text-xs text-muted hover:text-ink"
              >
                <Image
                  picture={picture}
                  alt=""
                  sizes="150px"
                  className="mb-1 aspect-square w-full rounded-control border border-line object-cover"
                />
                <span className="block truncate">{alt || filename}</span>
              </button>
            ),
        )}
      </div>
      <p className="text-center text-sm text-muted">
        {t(isLoading ? "kit.searching" : matches.length > 0 ? "media.searchForMore" : "kit.noMatches")}
      </p>
    </Drawer>
  );
}
