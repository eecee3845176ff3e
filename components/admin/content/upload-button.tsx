"use client";

import { Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { buttonClasses } from "@/components/ui/button";
import type { Picture } from "@/modules/base/media/picture";
import { useTell } from "../kit/toasts";

/** Gives the stored picture, which is null for any other file, or else the reason why it was not stored. */
export async function uploadFile(
  file: File,
  anyFile = false,
): Promise<{ picture: Picture | null } | { refusal: string | null }> {
  try {
    const query = new URLSearchParams({ filename: file.name, ...(anyFile && { any: "1" }) });
    const response = await fetch(`/admin/api/media?${query}`, { method: "PUT", body: file });
    const answer = (await response.json()) as { picture: Picture | null; error?: { message: string } };
    return answer.error ? { refusal: answer.error.message } : answer;
  } catch {
    return { refusal: null };
  }
}

/** With `onPicture` it takes one picture. Without, it takes any files for the library. */
export function UploadButton({ onPicture }: { onPicture?: (picture: Picture) => void }): ReactNode {
  const t = useTranslations("admin");
  const router = useRouter();
  const tell = useTell();
  const [left, setLeft] = useState(0);
  async function upload(files: File[]): Promise<void> {
    const refusals = [];
    for (const [index, file] of files.entries()) {
      setLeft(files.length - index);
      const result = await uploadFile(file, !onPicture);
      if ("refusal" in result) refusals.push(`${file.name}: ${result.refusal ?? t("images.failed")}`);
      else if (result.picture) onPicture?.(result.picture);
    }
    setLeft(0);
    if (refusals.length > 0) tell({ code: "INVALID_VALUE", message: refusals.join("\n"), fields: {} });
    else tell(t("media.uploaded", { count: files.length }));
    if (!onPicture) router.refresh();
  }
  return (
    <label
      className={buttonClasses({
        className:
          "relative shrink-0 cursor-pointer outline-offset-2 outline-brand has-focus-visible:outline-2",
      })}
    >
      <Upload aria-hidden className="size-4" />
      {left > 0 ? t("images.uploading", { count: left }) : t("media.upload")}
      <input
        type="file"
        className="sr-only"
        {...(onPicture ? { accept: "image/*" } : { multiple: true })}
        onChange={({ target }) => {
          void upload([...(target.files ?? [])]);
          target.value = "";
        }}
      />
    </label>
  );
}
