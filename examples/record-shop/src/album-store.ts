import Database from "better-sqlite3";
import type { Album, AlbumFields, GenreCount, Search } from "./album.js";
import { FIRST_STOCK } from "./first-stock.js";

const CREATE_TABLE = `
  CREATE TABLE albums (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    title TEXT NOT NULL,
    artist TEXT NOT NULL,
    genre TEXT NOT NULL,
    year INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    inStock INTEGER NOT NULL,
    notes TEXT NOT NULL,
    UNIQUE (title COLLATE NOCASE, artist COLLATE NOCASE)
  ) STRICT`;

// Unlike LIKE, instr has no wildcards, so a % or _ in a search is plain text.
const SEARCH = `
  SELECT * FROM albums
  WHERE (@genre IS NULL OR genre = @genre)
    AND (instr(fold(title), fold(@text)) OR instr(fold(artist), fold(@text)))
  ORDER BY fold(title), id`;

const INSERT = `
  INSERT OR IGNORE INTO albums (title, artist, genre, year, cents, inStock, notes)
  VALUES (@title, @artist, @genre, @year, @cents, @inStock, @notes)`;

const UPDATE = `
  UPDATE OR IGNORE albums
  SET title = @title, artist = @artist, genre = @genre, year = @year, cents = @cents, inStock = @inStock, notes = @notes
  WHERE id = @id`;

/** SQLite has neither decimals nor booleans. */
type Row = Omit<Album, "price" | "inStock"> & { cents: number; inStock: number };

function toRow({ price, inStock, ...rest }: AlbumFields): Omit<Row, "id"> {
  return { ...rest, cents: Math.round(price * 100), inStock: Number(inStock) };
}

function toAlbum({ cents, inStock, ...rest }: Row): Album {
  return { ...rest, price: cents / 100, inStock: inStock === 1 };
}

/** Drops case and accents. */
function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}

export class AlbumStore {
  readonly #db: Database.Database;

  constructor(file: string) {
    this.#db = new Database(file);
    this.#db.function("fold", { deterministic: true }, fold);
    // Several processes may start at once, and only the first must fill the shop.
    this.#db.transaction(() => this.#setUp()).immediate();
  }

  #setUp(): void {
    if (this.#db.pragma("user_version", { simple: true }) !== 0) return;
    this.#db.exec(CREATE_TABLE);
    for (const album of FIRST_STOCK) this.add(album);
    this.#db.pragma("user_version = 1");
  }

  search({ text, genre }: Search): Album[] {
    const rows = this.#db.prepare<object, Row>(SEARCH).all({ text, genre: genre ?? null });
    return rows.map(toAlbum);
  }

  countByGenre(): GenreCount[] {
    const sql = "SELECT genre, count(*) AS count FROM albums GROUP BY genre ORDER BY genre";
    return this.#db.prepare<[], GenreCount>(sql).all();
  }

  find(id: number): Album | undefined {
    const row = this.#db.prepare<[number], Row>("SELECT * FROM albums WHERE id = ?").get(id);
    return row && toAlbum(row);
  }

  /** Gives the new id, or undefined if the artist has an album of that title already. */
  add(fields: AlbumFields): number | undefined {
    const { changes, lastInsertRowid } = this.#db.prepare(INSERT).run(toRow(fields));
    return changes === 1 ? Number(lastInsertRowid) : undefined;
  }

  /** False if the artist has another album of that title, or if this one is gone. */
  update(id: number, fields: AlbumFields): boolean {
    return this.#db.prepare(UPDATE).run({ ...toRow(fields), id }).changes === 1;
  }

  remove(id: number): void {
    this.#db.prepare("DELETE FROM albums WHERE id = ?").run(id);
  }
}
