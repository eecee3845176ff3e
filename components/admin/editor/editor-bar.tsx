import { ArrowLeft, Redo2, Undo2, Users } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { MouseEvent, ReactElement, ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClasses } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import { countLists, MAX_LISTS } from "@/modules/website/rendering/block-queries";
import type { Block } from "@/modules/website/documents/document";
import { PageStatus } from "../content/page-status";
import { ActionButton } from "../kit/action-button";
import { IconButton } from "../kit/icon-button";
import { useEditor, usePuckState } from "./context";

/** Whatever keeps the draft from being saved, until it has been dealt with. */
function Trouble(): ReactNode {
  const t = useTranslations("admin.editor");
  const { state, saver } = useEditor().draft;
  const hasTooManyLists = usePuckState(
    (puck) => countLists(puck.appState.data.content as Block[]) > MAX_LISTS,
  );
  async function takeTheirs(): Promise<void> {
    // This stores the latest of our own text as a version first.
    await saver.flush();
    if (saver.state.status !== "conflict") return;
    saver.abandon();
    setTimeout(() => location.reload(), 50);
  }
  const actions = (...buttons: [string, () => Promise<unknown>][]): ReactNode =>
    buttons.map(([label, run]) => (
      <Button key={label} tone="secondary" size="small" onClick={() => void run()} className="me-2 mt-2">
        {label}
      </Button>
    ));
  if (state.status === "failed") {
    return (
      <Notice tone="danger" title={t("failedTitle")} className="m-2">
        <p>{state.message || t("failedText")}</p>
        {actions([t("retry"), () => saver.flush()])}
      </Notice>
    );
  }
  if (state.status !== "conflict")
    return (
      hasTooManyLists && (
        <Notice tone="caution" className="m-2">
          {t("tooManyLists", { max: MAX_LISTS })}
        </Notice>
      )
    );
  return (
    <Notice tone="danger" title={t("conflictTitle", { name: state.with })} className="m-2">
      <p>{t("conflictText")}</p>
      {actions([t("keepMine"), () => saver.keepMine()], [t("takeTheirs"), takeTheirs])}
    </Notice>
  );
}

export function EditorBar(): ReactElement {
  const t = useTranslations("admin.editor");
  const format = useFormatter();
  const { page, previewUrl, liveUrl, publish, addToMenu, draft } = useEditor();
  const { saver, state, others, hasChanges } = draft;
  const history = usePuckState((puck) => puck.history);
  const title = usePuckState((puck) => puck.appState.data.root.props?.title) || t("untitled");
  const isLive = page.published && !hasChanges && state.status === "saved";

  async function publishDraft(): Promise<Outcome<unknown>> {
    if (!(await saver.flush()))
      return { failure: { code: "INVALID_VALUE", message: t("notPublished"), fields: {} } };
    const outcome = await publish(saver.revision);
    if (!outcome.failure) draft.setHasChanges(false);
    return outcome;
  }

  /** What the link shows must be what is on screen, so the draft is saved first. */
  function afterSaving(event: MouseEvent<HTMLAnchorElement>): void {
    if (state.status !== "unsaved" && state.status !== "saving") return;
    const link = event.currentTarget;
    event.preventDefault();
    void saver.flush().then((isSaved) => isSaved && setTimeout(() => link.click(), 50));
  }

  const link = (href: string, label: string, target?: string): ReactNode => (
    <a
      href={href}
      target={target}
      data-saves-first
      onClick={afterSaving}
      className={buttonClasses({ tone: target ? "secondary" : "quiet" })}
    >
      {label}
    </a>
  );
  return (
    <header className="border-b border-line bg-surface [grid-area:header]">
      <title>{`${title} · Caselot`}</title>
      <div className="flex min-h-14 flex-wrap items-center gap-x-2 gap-y-1 px-2 py-1.5">
        <a
          href={page.kind === "post" ? "/admin/posts" : "/admin/pages"}
          data-saves-first
          onClick={afterSaving}
          aria-label={t("back")}
          className="grid size-control place-items-center rounded-control text-muted hover:bg-sunken"
        >
          <ArrowLeft aria-hidden className="size-4" />
        </a>
        <h1 className="max-w-64 truncate font-semibold max-sm:flex-1">{title}</h1>
        <PageStatus page={{ ...page, hasChanges }} />
        <p role="status" className="text-sm text-muted">
          {t(`status.${state.status}`)}
        </p>
        {others.length > 0 && (
          <Badge tone="caution">
            <Users aria-hidden className="size-3.5" /> {t("alsoHere", { names: format.list(others) })}
          </Badge>
        )}
        <div className="ms-auto flex flex-wrap items-center gap-1.5">
          <IconButton icon={Undo2} label={t("undo")} disabled={!history.hasPast} onClick={history.back} />
          <IconButton
            icon={Redo2}
            label={t("redo")}
            disabled={!history.hasFuture}
            onClick={history.forward}
          />
          {addToMenu && (
            <ActionButton label={t("addToMenu")} tone="quiet" action={addToMenu} done={t("addedToMenu")} />
          )}
          {link(`/admin/pages/${page.id}`, t("settings"))}
          {isLive && liveUrl ? link(liveUrl, t("view"), "_blank") : link(previewUrl, t("preview"), "_blank")}
          <ActionButton
            label={t(page.published ? "update" : "publish")}
            tone="primary"
            disabled={isLive}
            action={publishDraft}
            done={t(page.published ? "updated" : "published")}
          />
        </div>
      </div>
      <Trouble />
    </header>
  );
}
