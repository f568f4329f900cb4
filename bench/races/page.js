import { raceForum } from "../forum/race.js";

export const title = "a forum page in one template, rendered to UTF-8";

export const run = (settings) => raceForum("page", settings);
