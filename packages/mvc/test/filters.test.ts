import { test } from "uvu";
import * as assert from "uvu/assert";
import { z } from "zod";
import { until } from "../../../test/support/until.ts";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { form, gate, site, siteWith, tokenIn } from "./support.ts";

const views = await loadViews({
  "Home/Index.tshtml": "@ViewBag.Title",
  "Home/Form.tshtml": "@using (Html.BeginForm()) { }",
  "Home/Child.tshtml": '[@Html.Action(Model, "vault")]',
});

const OVERRIDE = "X-HTTP-Method-Override";
const open = { antiForgery: false };
const log = [];
const deny = () => new Response("denied", { status: 401 });
const noting = (name) => async (_context, next) => {
  log.push(name);
  const result = await next();
  log.push(`/${name}`);
  return result;
};
const ran = (controller) => log.push("action") && controller.Content("secret");

class Home extends Controller {
  Form = this.get(() => this.View());
  Child = this.get(({ id }) => this.View("Child", id));
}

test.before.each(() => {
  log.length = 0;
});

test("they run from the outside in: the application's, the base classes', the controller's, the action's", async () => {
  class Base extends Controller {
    static filters = [noting("base")];
  }
  class Middle extends Base {}
  class Vault extends Middle {
    static filters = [noting("own1"), noting("own2")];
    Index = this.get({ filters: [noting("one")] }, () => ran(this));
  }
  class Heir extends Vault {}
  const { text } = site({ views, controllers: { Home, Vault, Heir }, filters: [noting("app")] });
  const order = "app base own1 own2 one action /one /own2 /own1 /base /app";
  for (const [path, expected] of [
    ["/Vault", order],
    ["/Heir", order],
    ["/Home/Child/Index", `app /app ${order}`],
  ]) {
    assert.match(await text(path), "secret");
    assert.is(log.splice(0).join(" "), expected, path);
  }
});

test("filters with no static get one warning, and data of that name gets none", async () => {
  class Vault extends Controller {
    filters = [deny];
    Index = this.get(() => ran(this));
  }
  class Search extends Vault {
    filters = ["new"];
  }
  const { text } = site({ views, controllers: { Vault, Search } });
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    for (const path of ["/Search", "/Vault", "/Vault"]) await text(path);
  } finally {
    console.warn = warn;
  }
  assert.match(warnings.join("|"), /^[^|]*Vault[^|]*static filters\.$/);
});

for (const place of ["application", "base class", "controller", "action"]) {
  const at = (wanted) => (place === wanted ? [deny] : []);
  const filters = at("action");
  class Base extends Controller {
    static filters = at("base class");
    Inherited = this.get({ filters }, () => ran(this));
  }
  class Vault extends Base {
    static filters = at("controller");
    Index = this.get({ filters }, () => ran(this));
    Alias = this.Index;
    Wrapped = this.get(this.Index);
    Renamed = this.get({ name: "Key", filters }, () => ran(this));
    Part = this.child({ filters }, () => ran(this));
    Add = this.post({ name: "Index", filters, ...open }, () => ran(this));
    Remove = this.delete({ name: "Index", filters, ...open }, () => ran(this));
  }
  const options = {
    views,
    controllers: { Home, Vault, Second: Vault, "Admin/Vault": Vault },
    filters: at("application").map((filter) => (c, next) => (c.controllerType === Home ? next() : filter())),
    routes: [
      { template: "short/{*rest}", defaults: { controller: "vault", action: "index" } },
      { template: "in/{area}/{controller}/{action=Index}" },
      { template: "vault", defaults: { controller: "Home", action: "Missing" } },
      { template: "{controller=Home}/{action=Index}/{id?}" },
    ],
  };

  test(`on the ${place}: no route, spelling, alias or method gets past`, async () => {
    const { visit, errors } = site(options);
    const paths = "vault VAULT/iNDEX/ %56ault Second short/a/b in/ADMIN/vault Vault?action=Form&controller=Home";
    const actions = ["Inherited", "Alias", "Wrapped", "key", "%E2%84%AAey"];
    for (const [path, init] of [
      ...paths.split(" ").map((path) => [path]),
      ...actions.map((action) => [`Vault/${action}`]),
      ...["HEAD", "POST", "DELETE"].map((method) => ["Vault", { method }]),
      ["Vault", form({ [OVERRIDE]: "delete" })],
      ["Vault", form({ [OVERRIDE]: "GET" })],
      ["Vault", { method: "POST", headers: { [OVERRIDE]: "DELETE" } }],
      [`Vault?${OVERRIDE}=DELETE`, form("")],
    ]) {
      assert.is((await visit(`/${path}`, init)).status, 401, path);
    }
    assert.equal([log, errors], [[], []]);
  });

  test(`on the ${place}: a child action does not get past`, async () => {
    const { visit, errors } = site(options);
    for (const action of ["index", "PART", "Alias"]) {
      assert.is((await visit(`/Home/Child/${action}`)).status, 500);
      assert.match(errors.pop().message, "answered with the status 401");
    }
    assert.equal(log, []);
  });
}

test("a factory's own class adds its filters, and takes away none of the listed class's", async () => {
  class Listed extends Controller {
    static filters = [noting("listed")];
  }
  class Other extends Controller {
    static filters = [noting("other")];
    Index = this.get(() => ran(this));
  }
  await site({ views, controllers: { Home: Listed }, controllerFactory: () => new Other() }).visit("/");
  assert.is(log.join(" "), "listed other action /other /listed");
});

test("a filter sees names as they are declared, and the very values that the action gets", async () => {
  class Users extends Controller {
    Edit = this.get(({ id }) => this.Json(id));
  }
  const look = ({ RouteData, ActionParameters }, next) => log.push(RouteData.Values, ActionParameters.id) && next();
  const routes = [{ template: "{area}/{controller}/{action}/{id?}" }];
  const { text } = site({ views, controllers: { "Admin/Users": Users }, routes, filters: [look] });
  assert.is(await text("/aDMIN/users/EDIT?id=7&id=8&area=x"), '"7"');
  assert.equal(log, [{ area: "Admin", controller: "Users", action: "Edit" }, "7"]);
});

test("a filter can fill ViewBag, set headers, replace the result, catch an error and blank a child", async () => {
  const title = (context, next) => {
    context.Controller.ViewBag.Title = "set";
    context.Response.headers.set("X-Seen", "1");
    return next();
  };
  const { text, headers } = await siteWith(views, (c) => c.View(), { filters: [title] }).visit("/");
  assert.equal([text, headers.get("X-Seen")], ["set", "1"]);
  const asJson = async ({ Controller }, next) => Controller.Json((await next()).model);
  assert.is(await siteWith(views, (c) => c.View([1]), { filters: [asJson] }).text("/"), "[1]");
  const rescue = ({ Controller }, next) => next().catch((error) => Controller.Content(error.message));
  assert.is(
    await siteWith(views, () => Promise.reject(new Error("caught")), { filters: [rescue] }).text("/"),
    "caught",
  );
  class Vault extends Controller {
    static filters = [(context, next) => (context.IsChildAction ? context.Controller.Content("") : next())];
    Index = this.get(() => ran(this));
  }
  assert.is(await site({ views, controllers: { Home, Vault } }).text("/Home/Child/Index"), "[]");
});

test("filters come before the token's check and binding, and cannot make the action skip the check", async () => {
  class Vault extends Controller {
    Denied = this.post({ filters: [deny] }, () => ran(this));
    Passed = this.post({ filters: [noting("filter")] }, () => ran(this));
    Retried = this.post({ filters: [(_context, next) => next().catch(next)] }, () => ran(this));
    Bound = this.post({ filters: [async (c, next) => (await c.Controller.bind(z.object({}))) && next()] }, () =>
      ran(this),
    );
  }
  const { visit, text } = site({ views, controllers: { Home, Vault } });
  const statuses = [];
  for (const name of ["Denied", "Passed", "Retried", "Bound"])
    statuses.push((await visit(`/Vault/${name}`, form("a=1"))).status);
  assert.equal([statuses, log], [[401, 400, 500, 400], ["filter"]]);
  const token = tokenIn(await text("/Home/Form"));
  assert.is(await text("/Vault/Bound", form({ __RequestVerificationToken: token })), "secret");
});

test("an upload that a filter refuses is never read", async () => {
  class Vault extends Controller {
    Index = this.post({ filters: [deny], limits: { bytes: 1e9 } }, () => ran(this));
  }
  const body = new ReadableStream({ pull: (stream) => log.push("read") && stream.close() }, { highWaterMark: 0 });
  const init = { method: "POST", body, duplex: "half", headers: { "Content-Type": "multipart/form-data; boundary=b" } };
  assert.equal([(await site({ views, controllers: { Vault } }).visit("/Vault", init)).status, log], [401, []]);
});

test("a filter that misuses next is named, and the action runs at most once", async () => {
  for (const [guard, message, runs] of [
    [() => {}, "returned undefined", 0],
    [() => false, "returned false", 0],
    [() => Promise.reject(new Error("its own")), "its own", 0],
    [async (_context, next) => void (await next()), "returned undefined", 1],
    [async (_context, next) => (await next()) && next(), "next() twice", 1],
    [(_context, next) => next() && next(), "next() twice", 1],
  ]) {
    const { visit, errors } = siteWith(views, ran, { filters: [guard] });
    assert.equal([(await visit("/")).status, log.splice(0).length], [500, runs], message);
    assert.match(errors[0].message, message);
  }
  const { visit, errors } = siteWith(views, ran, { filters: [function signedIn() {}] });
  await visit("/");
  assert.match(errors[0].message, "The filter signedIn of Home/Index");
});

test("next does nothing once its filter has answered, and a failure that no one awaits is reported", async () => {
  const kept = [];
  const keeping = siteWith(views, ran, { filters: [(_context, next) => kept.push(next) && deny()] });
  await keeping.visit("/");
  assert.match(await kept[0]().catch((error) => error.message), "after it had returned");
  assert.equal(log, []);

  const slow = gate();
  const hasty = siteWith(views, () => slow.promise, { filters: [(_context, next) => next() && deny()] });
  assert.is((await hasty.visit("/")).status, 401);
  slow.fail(new Error("late"));
  await until(() => hasty.errors.length > 0);
  assert.is(hasty.errors[0].message, "late");
});

test("a filter that is missing is an error, and leaves nothing open", async () => {
  for (const filters of [[undefined], Array(1), deny, null]) {
    assert.throws(() => site({ views, controllers: {}, filters }), /^filters must be a list of functions/);
    const Listed = Object.assign(class Listed extends Controller {}, { filters });
    assert.throws(() => site({ views, controllers: { Listed } }), /Listed.filters must be/);
    class Vault extends Controller {
      Index = this.get({ filters }, () => ran(this));
    }
    const { visit, errors } = site({ views, controllers: { Vault } });
    assert.equal([(await visit("/Vault")).status, log], [500, []]);
    assert.match(errors[0].message, "An action's filters must be");
  }
});

test.run();
