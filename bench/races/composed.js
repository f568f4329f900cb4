import { raceForum } from "../forum/race.js";

export const title = "the forum page with a layout, a section and a partial for each post";

export const run = (settings) => raceForum("composed", settings);
