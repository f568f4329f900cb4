import { z } from "zod";

export const GENRES = ["Classical", "Electronic", "Folk", "Jazz", "Rock", "Soul"] as const;
export type Genre = (typeof GENRES)[number];

const line = (title: string) =>
  z.string().trim().min(1, `The ${title} field is required.`).max(80, "Use at most 80 characters.").meta({ title });

/** What a form may set. The schema also gives the inputs their labels, types and limits. */
export const AlbumFields = z.object({
  title: line("Title"),
  artist: line("Artist"),
  genre: z.enum(GENRES, "Pick a genre from the list.").meta({ title: "Genre" }),
  year: z.int().min(1900, "That is too early.").max(2100, "That is too late.").meta({ title: "Year" }),
  price: z
    .number()
    .min(0.01, "A record costs at least €0.01.")
    .max(999, "A record costs at most €999.")
    .multipleOf(0.01, "Use at most two decimals.")
    .meta({ title: "Price in euros" }),
  inStock: z.boolean().default(false).meta({ title: "In stock" }),
  notes: z.string().trim().max(500, "Use at most 500 characters.").default("").meta({ title: "Sleeve notes" }),
});
export type AlbumFields = z.infer<typeof AlbumFields>;

export interface Album extends AlbumFields {
  id: number;
}

export interface Search {
  text: string;
  genre: Genre | undefined;
}

export interface GenreCount {
  genre: Genre;
  count: number;
}
