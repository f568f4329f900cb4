import { asClass, asValue, createContainer } from "awilix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { until } from "../../../test/support/until.ts";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { form, gate, site } from "./support.ts";

const views = await loadViews({
  "Home/Index.tshtml": '@ViewBag.trail @Model @Html.Action("Child")',
  "Home/Slow.tshtml": "top@(Model(ViewContext.signal))",
});

test("factories wrap each other, around an awilix scope for each controller", async () => {
  const log = [];
  class Albums {
    constructor({ request }) {
      this.owner = new URL(request.url).search;
    }
  }
  class Home extends Controller {
    constructor({ albums }) {
      super();
      this.albums = albums;
    }
    Index = this.get(() => this.View([this.albums.owner]));
    Child = this.child(() => this.Content("child"));
    async [Symbol.asyncDispose]() {
      log.push(`controller ${this.ControllerContext.IsChildAction}`);
    }
  }
  const container = createContainer().register({
    albums: asClass(Albums)
      .scoped()
      .disposer(() => log.push("albums")),
  });
  const fromContainer = (_name, context) => {
    const scope = container.createScope().register({ request: asValue(context.Request) });
    context.onDispose(() => scope.dispose());
    return scope.build(asClass(context.controllerType));
  };
  const marking = (mark) => (name, _context, next) => {
    const controller = next();
    controller.ViewBag.trail = `${controller.ViewBag.trail ?? name}>${mark}`;
    return controller;
  };
  const controllerFactory = [marking("outer"), marking("inner"), fromContainer];
  const { text } = site({ views, controllers: { Home }, controllerFactory });
  assert.is(await text("/home?ann"), "Home&gt;inner&gt;outer ?ann child");
  assert.equal(log, ["controller true", "albums", "controller false", "albums"]);
  assert.match(await text("/home?bo"), "?bo");
});

test("a factory must give a new controller", async () => {
  class Home extends Controller {
    Index = this.get(() => this.Content("ok"));
  }
  const shared = new Home();
  for (const [controllerFactory, message] of [
    [() => shared, "cannot serve twice"],
    [async () => new Home(), "not a promise"],
  ]) {
    const { visit, errors } = site({ views, controllers: { Home }, controllerFactory });
    await visit("/");
    assert.is((await visit("/")).status, 500);
    assert.match(errors[0].message, message);
  }
});

function disposing(dispose = () => {}) {
  const state = { count: 0, wait: gate(), signal: undefined };
  const query = (signal) => {
    state.signal = signal;
    return state.wait.promise;
  };
  class Home extends Controller {
    Index = this.get(() => this.Content("ok"));
    Throws = this.get(() => Promise.reject(new Error("failed")));
    Save = this.post(() => this.Content("ok"));
    Slow = this.get(({ id }) => this.View(query, { stream: id === "stream" }));
    Raw = this.get(() => new Response("short"));
    dispose() {
      state.count++;
      dispose();
    }
  }
  return Object.assign(state, site({ views, controllers: { Home } }));
}

test("a controller is disposed once, however its request ends", async () => {
  for (const [path, init] of [
    ["/"],
    ["/Home/Throws"],
    ["/Home/Nope"],
    ["/Home/Save"],
    ["/Home/Save", form("")],
    ["/Home/Raw"],
    ["/Home/Raw", { method: "HEAD" }],
  ]) {
    const state = disposing();
    await state.visit(path, init);
    assert.is(state.count, 1, path);
  }
});

test("under a stream, it is disposed when that ends, fails, is cancelled or loses its client", async () => {
  const endings = {
    ends: ({ wait }) => wait.open("end"),
    fails: ({ wait }) => wait.fail(new Error("late")),
    cancelled: (_, response) => response.body.cancel(),
    left: (_, __, client) => client.abort(),
  };
  for (const [name, end] of Object.entries(endings)) {
    const [state, client] = [disposing(), new AbortController()];
    const response = await state.send("/Home/Slow/stream", { signal: client.signal });
    assert.is(state.count, 0, name);
    await end(state, response, client);
    await until(() => state.count > 0);
    assert.equal(
      [state.count, state.signal.aborted, state.errors.length],
      [1, name !== "ends", +(name === "fails")],
      name,
    );
  }
});

test("a client that leaves a buffered page stops it, and is no error", async () => {
  const [state, client] = [disposing(), new AbortController()];
  const answer = state.send("/Home/Slow", { signal: client.signal });
  await until(() => state.signal);
  client.abort();
  assert.equal([(await answer).status, state.signal.aborted, state.count, state.errors], [499, true, 1, []]);
});

test("a failed disposal is reported, and the response stands", async () => {
  const { text, errors } = disposing(() => assert.unreachable("could not close"));
  assert.equal([await text("/"), errors.map(({ message }) => message)], ["ok", ["could not close"]]);
});

test("an action named Dispose is not run as a disposal", async () => {
  class Home extends Controller {
    Index = this.get(() => this.Content("ok"));
    Dispose = this.post(() => assert.unreachable());
  }
  const { text, errors } = site({ views, controllers: { Home } });
  assert.equal([await text("/"), errors], ["ok", []]);
});

test.run();
