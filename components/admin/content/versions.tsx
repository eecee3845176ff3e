import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { BlockChange } from "@/modules/website/editing/compare";
import type { VersionSummary } from "@/modules/website/pages/versions";

const KIND_TONES = { published: "brand", draft: "neutral", conflict: "caution" } as const;
const CHANGE_TONES = { added: "brand", removed: "danger", edited: "caution", moved: "neutral" } as const;

export function VersionList({ versions }: { versions: VersionSummary[] }): ReactNode {
  const t = useTranslations("admin.versions");
  return (
    <Panel title={t("title")}>
      {versions.length === 0 && <p className="text-sm text-muted">{t("none")}</p>}
      <ul aria-label={t("title")} className="max-h-96 divide-y divide-line overflow-y-auto text-sm">
        {versions.map(({ id, pageId, kind, author, createdAt }) => (
          <li key={id}>
            <Link
              href={`/admin/pages/${pageId}/compare?from=${id}`}
              className="group flex min-h-11 flex-wrap items-center gap-x-3 py-1.5 -outline-offset-2"
            >
              <span className="font-medium group-hover:underline">
                <When at={createdAt} withTime />
              </span>
              <span className="flex-1 text-muted">{author}</span>
              <Badge tone={KIND_TONES[kind]}>{t(`kinds.${kind}`)}</Badge>
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function Changes({ changes }: { changes: BlockChange[] }): ReactNode {
  const t = useTranslations();
  if (changes.length === 0) return <Panel className="text-sm text-muted">{t("admin.versions.same")}</Panel>;
  const nameOf = (type: string): string =>
    t.has(`blocks.names.${type as "hero"}`) ? t(`blocks.names.${type as "hero"}`) : type;
  return changes.map(({ type, change, text, hasOtherChanges }, index) => (
    <Panel
      key={index}
      title={nameOf(type)}
      aside={<Badge tone={CHANGE_TONES[change]}>{t(`admin.versions.changes.${change}`)}</Badge>}
    >
      <p className="text-sm leading-relaxed whitespace-pre-line">
        {text.map(({ value, added, removed }, place) =>
          added ? (
            <ins key={place} className="bg-brand-soft text-brand-strong">
              {value}
            </ins>
          ) : removed ? (
            <del key={place} className="bg-danger-soft text-danger">
              {value}
            </del>
          ) : (
            value
          ),
        )}
      </p>
      {hasOtherChanges && <p className="mt-2 text-sm text-muted">{t("admin.versions.otherChanges")}</p>}
    </Panel>
  ));
}
