import {
  type Actor,
  type AddonRoute,
  formFiles,
  isRefusal,
  liveStream,
  MAX_ATTACHED_BYTES,
  orRefusal,
  parseJsonObject,
  type RouteCall,
  type ThreadMessage,
} from "@/kit";
import { staffUser } from "./access";
import { chatWithToken } from "./chat-store";
import { type Overview, overviewOf } from "./overview";
import { API } from "./places";
import { markRead, MESSAGES_AT_ONCE, postToChannel, readChannel } from "./posts";
import { chatTopic, userTopic } from "./presence";
import { answerChat, startChat, viewChat } from "./visitor";

export interface ChannelNews extends Overview {
  /** Null once the channel is closed to this user. */
  messages: ThreadMessage[] | null;
  /** There is more to fetch in the same direction. */
  hasMore: boolean;
}

function json(
  method: "GET" | "POST",
  path: string,
  access: AddonRoute["access"],
  work: (call: RouteCall) => Promise<unknown>,
): AddonRoute {
  return {
    methods: [method],
    path: API + path,
    access,
    handle: async (call) =>
      Response.json((await work(call)) ?? {}, { headers: { "cache-control": "no-store" } }),
  };
}

export async function newsFor(
  actor: Actor,
  { channel, after, before }: Record<string, string | undefined>,
): Promise<ChannelNews> {
  const read = channel ? await orRefusal(readChannel(actor, channel, { after, before })) : [];
  const messages = isRefusal(read) ? null : read;
  return { ...(await overviewOf(actor)), messages, hasMore: messages?.length === MESSAGES_AT_ONCE };
}

export const routes: AddonRoute[] = [
  json("GET", "/news", "staff", ({ actor, query }) => newsFor(actor, query)),
  {
    ...json("POST", "/channels/:id/messages", "staff", async ({ actor, params, form }) => {
      const entries = await form();
      return postToChannel(actor, params.id, entries.get("text") ?? "", await formFiles(entries, "files"));
    }),
    maxBodyBytes: MAX_ATTACHED_BYTES + 2 ** 20,
  },
  json("POST", "/channels/:id/read", "staff", async (call) =>
    markRead(call.actor, call.params.id, parseJsonObject(await call.text()).upTo),
  ),
  {
    methods: ["GET"],
    path: `${API}/live`,
    access: "staff",
    handle: async ({ actor }) => liveStream(userTopic(staffUser(actor).id)),
  },

  json("POST", "/chat", "public", async ({ actor, language }) => startChat(actor, await language())),
  json("GET", "/chat", "public", ({ query }) => viewChat(query.token)),
  json("POST", "/chat/messages", "public", async (call) => {
    await answerChat(call.query.token, parseJsonObject(await call.text()));
    return viewChat(call.query.token);
  }),
  {
    methods: ["GET"],
    path: `${API}/chat/live`,
    access: "public",
    handle: async ({ query }) => liveStream(chatTopic((await chatWithToken(query.token)).id)),
  },
];
