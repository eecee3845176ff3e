"use client";

import { Upload } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { buttonClasses, type ButtonLook } from "@/components/ui/button";
import { withQuery } from "@/components/ui/query";
import { useTell } from "./toasts";

export interface UploadButtonProps extends Pick<ButtonLook, "tone"> {
  label: string;
  accept: string;
  /** The route that takes the file, and answers with an id. */
  route: string;
  /** The page that previews it, before that id. */
  page: string;
  maxBytes: number;
  tooBig: string;
}

/** Sends a file, and opens its preview. */
export function UploadButton({
  tone,
  label,
  accept,
  route,
  page,
  maxBytes,
  tooBig,
}: UploadButtonProps): ReactNode {
  const t = useTranslations("admin");
  const router = useRouter();
  const tell = useTell();
  const [isSending, setSending] = useState(false);

  async function send(file: File): Promise<void> {
    const fail = (message: string): void => tell({ code: "INVALID_VALUE", message, fields: {} });
    if (file.size > maxBytes) return fail(tooBig);
    setSending(true);
    try {
      const response = await fetch(withQuery(route, { filename: file.name }), {
        method: "PUT",
        body: file,
      });
      const { id, error } = (await response.json()) as { id: number; error?: { message: string } };
      if (error) fail(error.message);
      else router.push(`${page}/${id}`);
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
      {isSending ? t("imports.sending") : label}
      <input
        type="file"
        className="sr-only"
        accept={accept}
        onChange={({ target }) => {
          if (target.files?.[0]) void send(target.files[0]);
          target.value = "";
        }}
      />
    </label>
  );
}
