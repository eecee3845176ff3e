import { useEffect, useState } from "react";
import type { BlockData } from "@/modules/website/rendering/block-data";
import { dataSignature } from "@/modules/website/rendering/block-queries";
import type { PageDocument } from "@/modules/website/documents/document";
import type { DraftSaved } from "@/modules/website/editing/drafts";
import type { PageRecord } from "@/modules/website/pages/page-store";
import { useLeaveGuard } from "../kit/use-leave-guard";
import { Autosaver, type SaveState } from "./autosaver";
import { put } from "./requests";

const HEARTBEAT_MS = 8000;

export interface Draft {
  saver: Autosaver<PageDocument>;
  state: SaveState;
  /** Whether the draft differs from the live page. */
  hasChanges: boolean;
  setHasChanges(hasChanges: boolean): void;
  /** Who else has the page open. */
  others: string[];
  data: BlockData;
  change(document: PageDocument): void;
}

export function useDraft(page: PageRecord, initialData: BlockData): Draft {
  const [tab] = useState(() => Math.random().toString(36).slice(2));
  const [state, setState] = useState<SaveState>({ status: "saved" });
  const [hasChanges, setHasChanges] = useState(page.hasChanges);
  const [others, setOthers] = useState<string[]>([]);
  const [data, setData] = useState(initialData);
  const [needs, setNeeds] = useState({ signature: dataSignature(page.content), document: page.content });
  const [saver] = useState(
    () =>
      new Autosaver<PageDocument>(
        page.revision,
        (document, revision) => put<DraftSaved>(page.id, "draft", { document, revision, tab }),
        (next, saved) => {
          setState(next);
          if (saved) setHasChanges(saved.hasChanges);
        },
      ),
  );
  useLeaveGuard(state.status !== "saved");

  useEffect(() => {
    const beat = (isLeaving = false): void =>
      void put<string[]>(page.id, "presence", { tab, isLeaving }).then(setOthers, () => {});
    const timer = setInterval(beat, HEARTBEAT_MS);
    const listening = new AbortController();
    document.addEventListener(
      "visibilitychange",
      () => document.hidden && saver.state.status === "unsaved" && void saver.flush(),
      listening,
    );
    addEventListener("pagehide", () => beat(true), listening);
    beat();
    return () => {
      clearInterval(timer);
      listening.abort();
      beat(true);
    };
  }, [page.id, tab, saver]);

  useEffect(() => {
    if (needs.document === page.content) return;
    let isWanted = true;
    // Without an answer the canvas keeps what it has, and the autosave reports the trouble.
    put<BlockData>(page.id, "data", { document: needs.document }).then(
      (loaded) => isWanted && setData(loaded),
      () => {},
    );
    return () => void (isWanted = false);
  }, [page.id, page.content, needs]);

  function change(document: PageDocument): void {
    saver.change(document);
    const signature = dataSignature(document);
    setNeeds((current) => (current.signature === signature ? current : { signature, document }));
  }

  return { saver, state, hasChanges, setHasChanges, others, data, change };
}
