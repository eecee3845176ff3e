/** Browsers let a request outlive its tab only up to this size. */
const KEEPALIVE_BYTES = 50_000;

/** The editor talks to plain routes rather than server actions, which a tab opened before an upgrade could not reach. */
export async function put<Answer>(
  pageId: number,
  part: "draft" | "presence" | "data",
  body: object,
): Promise<Answer> {
  const json = new Blob([JSON.stringify(body)], { type: "application/json" });
  const keepalive = part !== "data" && json.size < KEEPALIVE_BYTES;
  const response = await fetch(`/admin/api/pages/${pageId}/${part}`, {
    method: "PUT",
    body: json,
    keepalive,
  }).catch(() => null);
  const answer = (await response?.json().catch(() => null)) as { error?: { message: string } } | null;
  if (!response?.ok) throw new Error(answer?.error?.message ?? "");
  return answer as Answer;
}
