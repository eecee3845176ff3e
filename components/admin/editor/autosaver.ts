import type { DraftSaved } from "@/modules/website/editing/drafts";

export type SaveState =
  | { status: "saved" | "unsaved" | "saving" }
  | { status: "failed"; message: string }
  | { status: "conflict"; with: string };

export type SendDraft<Document> = (document: Document, revision: number) => Promise<DraftSaved>;

const PAUSE_MS = 1200;
const LONGEST_WAIT_MS = 15_000;
const RETRY_MS = 4000;

/**
 * Saves a draft one request at a time. Text only ever travels from the editor to the server, so no answer,
 * however late, can replace what has been typed since. "saved" means that the server has the latest text.
 */
export class Autosaver<Document> {
  state: SaveState = { status: "saved" };
  private unsent: { document: Document } | null = null;
  private theirRevision = 0;
  private underWay: Promise<void> | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private waitingSince = 0;

  constructor(
    public revision: number,
    private readonly send: SendDraft<Document>,
    private readonly onChange: (state: SaveState, saved?: DraftSaved) => void,
  ) {}

  private become(state: SaveState, saved?: DraftSaved): void {
    this.state = state;
    this.onChange(state, saved);
  }

  private saveIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), milliseconds);
  }

  change(document: Document): void {
    if (!this.unsent) this.waitingSince = Date.now();
    this.unsent = { document };
    if (this.state.status === "conflict") return;
    if (this.state.status !== "failed") this.become({ status: "unsaved" });
    this.saveIn(Math.min(PAUSE_MS, this.waitingSince + LONGEST_WAIT_MS - Date.now()));
  }

  private async sendOnce(sent: { document: Document }): Promise<void> {
    try {
      const saved = await this.send(sent.document, this.revision);
      if (saved.conflictWith !== undefined) {
        this.theirRevision = saved.revision;
        return this.become({ status: "conflict", with: saved.conflictWith });
      }
      this.revision = saved.revision;
      if (this.unsent === sent) this.unsent = null;
      this.waitingSince = Date.now();
      this.become({ status: this.unsent ? "unsaved" : "saved" }, saved);
    } catch (error) {
      this.become({ status: "failed", message: error instanceof Error ? error.message : "" });
      this.saveIn(RETRY_MS);
    }
  }

  /** Saves now, and says whether everything is on the server. During a conflict, that stores the text as a version. */
  async flush(): Promise<boolean> {
    clearTimeout(this.timer);
    while (this.underWay) await this.underWay;
    if (!this.unsent) return true;
    if (this.state.status === "unsaved") this.become({ status: "saving" });
    this.underWay = this.sendOnce(this.unsent).finally(() => (this.underWay = null));
    await this.underWay;
    return this.state.status === "unsaved" ? this.flush() : this.state.status === "saved";
  }

  /** Ends a conflict in favour of the other text. */
  abandon(): void {
    this.unsent = null;
    this.become({ status: "saved" });
  }

  /** Ends a conflict in favour of this editor's text. The server keeps the other as a version. */
  keepMine(): Promise<boolean> {
    this.revision = this.theirRevision;
    this.become({ status: "unsaved" });
    return this.flush();
  }
}
