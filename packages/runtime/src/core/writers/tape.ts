// A tape has one integer for each write. Its low two bits give the kind, and the rest is:

/** A static run: the whole entry is its address in the player's memory. */
export const RUN = 0;
/** The length of a string that is written as it stands. */
export const RAW = 1;
/** The length of a string in which the five characters are encoded. */
export const ESCAPED = 2;
/** An integer, below `INTEGER_LIMIT`. */
export const INTEGER = 3;

export const INTEGER_LIMIT = 1e8;

export interface Tape {
  readonly entries: ArrayLike<number>;
  /** How many of the entries count. */
  readonly count: number;
  /** The strings that were written, joined into pieces. `joined` is the last, and no string spans two. */
  readonly pieces: readonly string[];
  readonly joined: string;
}

/** Ends a loop that writes without end, before it takes the process with it. */
export function refuseHugePage(): never {
  throw new RangeError("The page is over the limit of 2 GB.");
}
