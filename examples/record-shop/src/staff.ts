import { createHash, timingSafeEqual } from "node:crypto";
import type { Context } from "hono";
import { generateCookie, generateSignedCookie, getSignedCookie } from "hono/cookie";
import type { Filter } from "razorts/mvc";

const COOKIE = "staff";
const SHIFT_MS = 8 * 60 * 60_000;

const hash = (text: string) => createHash("sha256").update(text).digest();

/** The staff share one password. A signed cookie says until when a browser is signed in. */
export class Staff {
  constructor(
    private readonly password: string,
    private readonly secret: string,
  ) {}

  accepts(password: string): boolean {
    return timingSafeEqual(hash(password), hash(this.password));
  }

  signInCookie(secure: boolean): Promise<string> {
    const until = String(Date.now() + SHIFT_MS);
    return generateSignedCookie(COOKIE, until, this.secret, { httpOnly: true, sameSite: "Lax", secure });
  }

  signOutCookie(): string {
    return generateCookie(COOKIE, "", { maxAge: 0 });
  }

  async isSignedIn(c: Context): Promise<boolean> {
    return Number(await getSignedCookie(c, this.secret, COOKIE)) > Date.now();
  }
}

/** Sends anyone else to sign in, and from there back to the page that they wanted. */
export const staffOnly: Filter = ({ locals, Controller, Request }, next) =>
  locals.isStaff
    ? next()
    : Controller.RedirectToAction("SignIn", "Account", { returnUrl: new URL(Request.url).pathname });
