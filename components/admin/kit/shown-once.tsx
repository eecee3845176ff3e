import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Drawer } from "./drawer";

export interface ShownOnceProps {
  title: string;
  warning: string;
  secret: string;
  closeHref: string;
}

/** A secret that the shop does not keep, and so can never show again. */
export function ShownOnce({ title, warning, secret, closeHref }: ShownOnceProps): ReactNode {
  const t = useTranslations("admin");
  const [isCopied, setCopied] = useState(false);
  return (
    <Drawer
      title={title}
      onClose={closeHref}
      footer={<ButtonLink href={closeHref}>{t("form.done")}</ButtonLink>}
    >
      <Notice tone="caution">{warning}</Notice>
      <pre
        data-testid="secret"
        className="rounded-control border border-line bg-surface p-3 font-mono text-sm break-all whitespace-pre-wrap select-all"
      >
        {secret}
      </pre>
      {/* Browsers offer the clipboard only on https and localhost. Elsewhere one click selects the text. */}
      {navigator.clipboard && (
        <Button
          tone="secondary"
          onClick={() => void navigator.clipboard.writeText(secret).then(() => setCopied(true))}
        >
          {t(isCopied ? "kit.copied" : "kit.copy")}
        </Button>
      )}
    </Drawer>
  );
}
