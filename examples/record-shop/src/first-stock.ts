// Every album and artist here is invented.
import type { AlbumFields, Genre } from "./album.js";

const ROWS: [title: string, artist: string, genre: Genre, year: number, price: number, notes: string][] = [
  ["Low Tide Almanac", "Marrow & Thimble", "Folk", 2019, 21.5, "Twelve songs, taped in a boathouse over one wet week."],
  ["Night Bus to Orlavik", "The Ilse Varnock Trio", "Jazz", 1964, 28, "A late set, with the clink of glasses left in."],
  ["100% Humidity", "Fernhouse Relay", "Electronic", 2023, 24, "Modular synthesisers, recorded among tropical plants."],
  ["Second-Hand Thunder", "The Gravel Ushers", "Rock", 1978, 18.99, "Three chords and a borrowed van."],
  ["Sugar on the Stairs", "Odessa Quillfeather", "Soul", 1971, 26, "The first pressing, with the orange label."],
  ["Études for a Cold Room", "Brannoch Hill Quartet", "Classical", 2008, 32, "Best played with the window open."],
  ["signal_lost", "Parallel Otter Bureau", "Electronic", 2016, 19.5, "Built from the sounds of retired modems."],
  ["A Map of Small Rivers", "Tamsin Ferrowdale", "Folk", 1997, 17, "One voice, one guitar and a distant dog."],
  ["Blue Pencil Hours", "Corwin Ashlatch Quintet", "Jazz", 1959, 34.5, "Ballads for people who work late."],
  ["Loud Furniture", "Velvet Forklift", "Rock", 2004, 15, "Their neighbours are thanked on the sleeve."],
];

export const FIRST_STOCK: AlbumFields[] = ROWS.map(([title, artist, genre, year, price, notes]) => {
  return { title, artist, genre, year, price, notes, inStock: year > 1960 };
});
