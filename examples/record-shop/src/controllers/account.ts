import { Controller } from "razorts/mvc";
import { z } from "zod";
import type { Staff } from "../staff.js";

const Credentials = z.object({ password: z.string().min(1, "Enter the password.").meta({ title: "Password" }) });

export class AccountController extends Controller {
  constructor(private readonly staff: Staff) {
    super();
  }

  SignIn = this.get(({ returnUrl }) => this.View("Account/SignIn", { returnUrl }, { schema: Credentials }));

  Check = this.post({ name: "SignIn" }, async ({ returnUrl }) => {
    const given = await this.bind(Credentials);
    if (given && this.staff.accepts(given.password)) {
      this.Response.headers.append("Set-Cookie", await this.staff.signInCookie(this.Request.url.startsWith("https:")));
      // Anyone can write a link to this page, so it must not lead off the site.
      return this.Redirect(this.Url.IsLocalUrl(returnUrl) ? returnUrl : "~/");
    }
    if (given) this.ModelState.AddModelError("password", "That is not the password.");
    this.Response.status = 422;
    return this.View("Account/SignIn", { returnUrl });
  });

  SignOut = this.post(() => {
    this.Response.headers.append("Set-Cookie", this.staff.signOutCookie());
    return this.Redirect("~/");
  });
}
