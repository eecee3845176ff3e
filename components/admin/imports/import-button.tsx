import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ButtonLook } from "@/components/ui/button";
import { UploadButton } from "../kit/upload-button";

const MAX_MEGABYTES = 24;

export function ImportButton({ tone }: Pick<ButtonLook, "tone">): ReactNode {
  const t = useTranslations("admin.imports");
  return (
    <UploadButton
      tone={tone}
      label={t("choose")}
      accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
      route="/admin/api/imports"
      page="/admin/imports"
      maxBytes={MAX_MEGABYTES * 2 ** 20}
      tooBig={t("tooBig", { megabytes: MAX_MEGABYTES })}
    />
  );
}
