import { raceForum } from "../forum/race.js";

export const title = "the forum page in one template, written into a buffer that is used again";

export const run = (settings) => raceForum("page", settings, true);
