import type { ReactNode } from "react";
import { buttonClasses, type ButtonLook } from "./button";

export interface FileLinkProps extends ButtonLook {
  href: string;
  /** Distinguishes this link from the same link on other rows. */
  about?: string;
  label: string;
}

/** A button that opens a file in a new tab. The router must not fetch it ahead, as it would a page. */
export function FileLink({ href, label, about, tone = "secondary", ...look }: FileLinkProps): ReactNode {
  return (
    <a
      href={href}
      target="_blank"
      aria-label={about && `${label} ${about}`}
      className={buttonClasses({ tone, ...look })}
    >
      {label}
    </a>
  );
}
