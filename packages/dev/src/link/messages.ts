// What `razorts dev` and its agent in the server's process say to each other, a line of JSON at a time.
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Notice } from "@razorts/overlay";

/** The environment variable that holds the `Setup`. */
export const SETUP_VARIABLE = "RAZORTS_DEV";

export interface Setup {
  socket: string;
  /** A folder with a file for each port that the stand-in holds. */
  heldPorts: string;
  cwd: string;
  entry: string;
  views: string;
  /** Whether `views` was given on the command line, where the loader of templates would not find it. */
  isViewsGiven: boolean;
  out: string;
  /** False when the user brings a loader of their own. */
  loadsTypeScript: boolean;
  /** Files that the server depends on without loading them. */
  configuration: string[];
}

export interface Trouble {
  title: string;
  notices: Notice[];
}

export interface State {
  /** It grows, also from one run of the command to the next. A page with a smaller one is out of date. */
  version: number;
  isRestarting: boolean;
  /** The last script that was saved, whether or not the server has loaded it. */
  lastSaved?: { path: string; at: number };
  /** Why no page can be served. */
  trouble: Trouble | undefined;
  typeErrors: Notice[];
}

export interface Address {
  port: number;
  host: string;
}

/** `answers` is the number of the last question that was asked before the files were looked at. */
export type ToAgent = { state: State; answers: number };

export type ToSupervisor =
  | { type: "question"; number: number }
  | { type: "heard" }
  /** Pages have changed though the version has not, as when a template from outside the views folder was saved. */
  | { type: "swapped" }
  | { type: "outdated"; path: string }
  | { type: "release"; port: number }
  | { type: "listening"; address: Address; isPlainHttp: boolean }
  | { type: "exit"; notice: Notice | undefined; stamps: [path: string, stamp: string][] };

/** Gives the function that sends. The other end may go at any time, which is no error. */
export function talk<In, Out>(socket: Socket, receive: (message: In) => void): (message: Out) => void {
  socket.on("error", () => {});
  createInterface({ input: socket })
    .on("error", () => {})
    .on("line", (line) => {
      let message: In;
      try {
        message = JSON.parse(line);
      } catch {
        // The process ended in the middle of it.
        return;
      }
      receive(message);
    });
  return (message) => void socket.write(`${JSON.stringify(message)}\n`);
}
