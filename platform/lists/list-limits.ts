// Apart from the queries that they bound, because the browser states them too.

export const ROWS_PER_PAGE = 50;

/** Records in one bulk action. They are sent a page's worth at a time. */
export const MAX_SELECTED = 5000;

export const MAX_GROUPS = 200;

/** Records that a searched or filtered list can group. */
export const MAX_GROUPED_RECORDS = 250_000;

export const MAX_VIEW_NAME_LENGTH = 60;
