import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";

export function AttachmentLinks({ files }: { files: { id: number; filename: string }[] }): ReactNode {
  return files.map(({ id, filename }) => (
    <a
      key={id}
      href={`/web/attachment/${id}`}
      download
      className="me-3 mt-1 inline-flex min-h-8 max-w-full items-center gap-1.5 font-medium wrap-anywhere text-brand underline"
    >
      <Paperclip aria-hidden className="size-3.5 shrink-0" /> {filename}
    </a>
  ));
}
