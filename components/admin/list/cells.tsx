import type { ReactNode } from "react";
import { Image } from "@/components/ui/image";
import { useWording } from "@/components/ui/use-wording";
import type { Picture } from "@/modules/base/media/picture";

/** A record's name with a quieter line under it, and its picture if such records have one. */
export function Named({
  name,
  detail,
  picture,
}: {
  name: string;
  detail?: string;
  picture?: Picture | null;
}): ReactNode {
  return (
    <span className="flex items-center gap-3">
      {picture !== undefined && (
        <Image
          picture={picture}
          alt=""
          sizes="40px"
          className="size-10 shrink-0 rounded-control border border-line object-cover"
        />
      )}
      <span className="min-w-0 wrap-anywhere">
        <span className="line-clamp-2">{name}</span>
        {detail && <span className="line-clamp-1 font-normal break-all text-muted">{detail}</span>}
      </span>
    </span>
  );
}

export function Money({ amount, currency }: { amount: string; currency: string }): ReactNode {
  return useWording().money(amount, currency);
}
