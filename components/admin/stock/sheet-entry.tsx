import { useTranslations } from "next-intl";
import type { ClipboardEvent, KeyboardEvent, ReactNode, Ref } from "react";
import { Field } from "@/components/ui/field";
import { Picker } from "../kit/picker";
import type { SheetLine } from "./sheet-lines";

export interface SheetEntryProps {
  codeRef: Ref<HTMLInputElement>;
  startsFocused: boolean;
  onItem: (item: Pick<SheetLine, "variantId" | "code">) => void;
  onPaste: (text: string) => void;
}

/** The ways to add lines to a stock sheet. A barcode scanner acts as a keyboard that types a code and then Enter. */
export function SheetEntry({ codeRef, startsFocused, onItem, onPaste }: SheetEntryProps): ReactNode {
  const t = useTranslations("admin.stock");

  function scan(event: KeyboardEvent<HTMLInputElement>): void {
    const code = event.currentTarget.value.trim();
    if (event.key !== "Enter" || !code) return;
    event.currentTarget.value = "";
    onItem({ code });
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData("text");
    if (!/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    onPaste(text);
  }

  return (
    <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
      <Field label={t("code")} hint={t("codeHint")}>
        {(control) => (
          <input
            {...control}
            ref={codeRef}
            autoFocus={startsFocused}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            enterKeyHint="enter"
            onKeyDown={scan}
            onPaste={paste}
          />
        )}
      </Field>
      <Field label={t("byName")}>
        {(control) => (
          <Picker
            kind="variant"
            placeholder={t("pick")}
            control={control}
            onPick={({ id, detail }) => onItem({ variantId: id, code: detail })}
          />
        )}
      </Field>
    </div>
  );
}
