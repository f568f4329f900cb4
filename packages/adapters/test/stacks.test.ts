import { test } from "uvu";
import * as assert from "uvu/assert";
import { frameworks, gate, serversOf, until } from "./support.ts";

const { start } = serversOf(test);
const headWith = (nonce) => `<head><script src="/a?v=7" nonce="${nonce}"></script></head>`;

function serve(framework, text) {
  let count = 0;
  const defaults = () => ({ nonce: `n${++count}`, assetVersion: () => 7 });
  return start(framework, () => ({ view: ["Stacks", { text }] }), { defaults });
}

for (const framework of Object.keys(frameworks)) {
  test(`${framework}: a whole page has its stacks filled, its length, and a nonce of its own`, async () => {
    const server = await serve(framework, "ü");
    for (const nonce of ["n1", "n2"]) {
      const { text, headers } = await server.get();
      assert.is(text, `${headWith(nonce)}üé`);
      assert.is(Number(headers["content-length"]), Buffer.byteLength(text));
    }
  });

  test(`${framework}: a streamed page sends its head first, and ends with a late push`, async () => {
    const slow = gate();
    const response = await (await serve(framework, slow.promise)).open();
    await until(() => response.text);
    assert.is(response.text, headWith("n1"));
    slow.open("ü");
    assert.is(await response.ended, "whole");
    assert.is(response.text, `${headWith("n1")}<b>ü</b>é<style nonce="n1"></style>`);
  });
}

test.run();
