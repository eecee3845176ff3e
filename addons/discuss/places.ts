export const SCREEN = "/admin/apps/discuss/channels";
export const BOT_SCREEN = "/admin/apps/discuss/bot";
export const API = "/api/discuss";

export function channelHref(channelId: number): string {
  return `${SCREEN}?channel=${channelId}`;
}
