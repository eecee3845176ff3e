"use client";

import { Upload } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { buttonClasses, type ButtonLook } from "@/components/ui/button";
import { withQuery } from "@/components/ui/query";
import { useTell } from "../kit/toasts";

const MAX_MEGABYTES = 24;

/** Sends a file, and opens its preview. */
export function ImportButton({ tone }: Pick<ButtonLook, "tone">): ReactNode {
  const t = useTranslations("admin");
  const router = useRouter();
  const tell = useTell();
  const [isSending, setSending] = useState(false);

  async function send(file: File): Promise<void> {
    const fail = (message: string): void => tell({ code: "INVALID_VALUE", message, fields: {} });
    if (file.size > MAX_MEGABYTES * 2 ** 20) return fail(t("imports.tooBig", { megabytes: MAX_MEGABYTES }));
    setSending(true);
    try {
      const response = await fetch(withQuery("/admin/api/imports", { filename: file.name }), {
        method: "PUT",
        body: file,
      });
      const { id, error } = (await response.json()) as { id: number; error?: { message: string } };
      if (error) fail(error.message);
      else router.push(`/admin/imports/${id}`);
    } catch {
      fail(t("kit.unreachable"));
    }
    setSending(false);
  }

  return (
    <label
      className={buttonClasses({
        tone,
        className:
          "relative shrink-0 cursor-pointer outline-offset-2 outline-brand has-focus-visible:outline-2",
      })}
    >
      <Upload aria-hidden className="size-4" />
      {t(isSending ? "imports.sending" : "imports.choose")}
      <input
        type="file"
        className="sr-only"
        accept=".csv,.tsv,.txt,.xlsx,.xls"
        onChange={({ target }) => {
          if (target.files?.[0]) void send(target.files[0]);
          target.value = "";
        }}
      />
    </label>
  );
}
