import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CONTROL, type ControlProps } from "@/components/ui/field";
import { Picker } from "../kit/picker";

export interface LinkInputProps {
  control: Partial<ControlProps> & { "aria-label"?: string };
  siteId: number;
  value: string;
  /** `name` comes with a link that was picked rather than typed. */
  onChange: (url: string, name?: string) => void;
}

/** An address that is typed, or picked from the site's pages, categories and products. */
export function LinkInput({ control, siteId, value, onChange }: LinkInputProps): ReactNode {
  const t = useTranslations("admin.editor");
  return (
    <div className="flex gap-1">
      <input
        {...control}
        value={value}
        placeholder="/shop"
        inputMode="url"
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
      />
      <Picker
        kind={`target:link:${siteId}`}
        control={{ className: CONTROL }}
        placeholder={t("pickLink")}
        onPick={({ label, detail }) => onChange(detail, label)}
      />
    </div>
  );
}
