import { Paperclip, X } from "lucide-react";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { askRoute, Button, CONTROL, mentionsFor, Notice, withMention } from "@/kit/client";
import { API } from "../places";
import type { Words } from "../words";

export interface ComposerProps {
  channelId: number;
  /** Those who can be mentioned. */
  names: string[];
  takesFiles: boolean;
  words: Words;
}

export function Composer({ channelId, names, takesFiles, words }: ComposerProps): ReactNode {
  const [typed, setTyped] = useState("");
  const [files, setFiles] = useState<File[]>([]);
  const [error, setError] = useState<string>();
  const [isSending, startSending] = useTransition();
  const box = useRef<HTMLTextAreaElement>(null);
  const offered = mentionsFor(typed, names);

  function send(): void {
    if (isSending || (!typed.trim() && files.length === 0)) return;
    const form = new FormData();
    form.set("text", typed);
    for (const file of files) form.append("files", file);
    startSending(async () => {
      const { error: refusal } = await askRoute(`${API}/channels/${channelId}/messages`, form);
      setError(refusal && (refusal.message ?? words.notSent));
      if (refusal) return;
      // Keep whatever was typed while the message was being sent.
      setTyped((now) => (now.startsWith(typed) ? now.slice(typed.length) : now));
      setFiles([]);
    });
  }

  function mention(name: string): void {
    setTyped(withMention(typed, name));
    box.current?.focus();
  }

  return (
    <div className="space-y-2 border-t border-line p-3">
      {error && <Notice tone="danger">{error}</Notice>}
      <div className="flex flex-wrap gap-1 empty:hidden">
        {offered.map((name) => (
          <Button key={name} size="small" tone="secondary" onClick={() => mention(name)}>
            @{name}
          </Button>
        ))}
        {files.map((file, index) => (
          <Button
            key={index}
            size="small"
            tone="secondary"
            className="max-w-full"
            aria-label={`${words.remove} ${file.name}`}
            onClick={() => setFiles(files.toSpliced(index, 1))}
          >
            <span className="truncate">{file.name}</span> <X aria-hidden className="size-3.5 shrink-0" />
          </Button>
        ))}
      </div>
      <div className="flex items-end gap-2">
        {takesFiles && (
          <label
            title={words.attach}
            className="grid size-control shrink-0 cursor-pointer place-items-center rounded-control text-muted outline-brand hover:bg-sunken has-focus-visible:outline-2"
          >
            <Paperclip aria-hidden className="size-4" />
            <input
              type="file"
              multiple
              aria-label={words.attach}
              className="sr-only"
              onChange={({ target }) => {
                setFiles([...files, ...(target.files ?? [])]);
                target.value = "";
              }}
            />
          </label>
        )}
        <textarea
          ref={box}
          rows={1}
          dir="auto"
          aria-label={words.message}
          placeholder={words.message}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            if (offered[0] && !typed.endsWith(offered[0])) mention(offered[0]);
            else send();
          }}
          className={`${CONTROL} field-sizing-content max-h-40 min-w-0 resize-none py-2 sm:py-1.5`}
        />
        <Button aria-disabled={isSending} className="shrink-0" onClick={send}>
          {words.send}
        </Button>
      </div>
    </div>
  );
}
