/** The request headers with which Next's router asks for part of a page. They are part of the page cache's key. */
export const ROUTER_HEADERS = [
  "rsc",
  "next-url",
  "next-router-state-tree",
  "next-router-prefetch",
  "next-router-segment-prefetch",
];
