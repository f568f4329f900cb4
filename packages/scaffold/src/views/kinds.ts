export const KINDS = ["Create", "Edit", "Delete", "Details", "List", "Empty"] as const;

export type Kind = (typeof KINDS)[number];
