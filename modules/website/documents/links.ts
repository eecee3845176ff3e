import { localPath } from "@/platform/http/local-path";

/** A link that is safe in an `href`, or blank. What people type for a website gets its https://. */
export function safeLink(typed: string): string {
  const text = typed.trim();
  if (text.startsWith("/")) return localPath(text) === null ? "" : text;
  if (/^#[\w-]+$/.test(text)) return text;
  if (/^[^\s@/:]+@[^\s@/]+\.\w+$/.test(text)) return `mailto:${text}`;
  const url = URL.parse(/^[\w-]+(\.[\w-]+)+(\/|$)/.test(text) ? `https://${text}` : text);
  return url && /^(https?|mailto|tel):$/.test(url.protocol) ? url.href : "";
}

export type VideoSource = { kind: "embed" | "file"; url: string };

/** YouTube and Vimeo in their modes that set no tracking cookie, or a video file. Nothing else is framed. */
export function videoSource(typed: string): VideoSource | null {
  const link = safeLink(typed);
  const youtube =
    /^https?:\/\/(?:www\.|m\.)?(?:youtube\.com\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/)|youtu\.be\/)([\w-]{11})/.exec(
      link,
    )?.[1];
  if (youtube) return { kind: "embed", url: `https://www.youtube-nocookie.com/embed/${youtube}` };
  const vimeo = /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)/.exec(link)?.[1];
  if (vimeo) return { kind: "embed", url: `https://player.vimeo.com/video/${vimeo}?dnt=1` };
  return /^(https?:|\/)[^?]*\.(mp4|webm)(\?|$)/i.test(link) ? { kind: "file", url: link } : null;
}
