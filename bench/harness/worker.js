// One contestant's process. It sleeps until in-turn.js asks for its outputs or for a round.
const [module, options] = process.argv.slice(2);
const { render, inputs } = await (await import(module)).load(JSON.parse(options));

/** Microseconds for a render, over whole passes through the inputs. */
function timeRound(list, milliseconds) {
  const start = performance.now();
  let renders = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    for (const input of list) if (!render(input).byteLength) throw new Error("A render gave no bytes.");
    renders += list.length;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1000) / renders;
}

process.on("message", ({ workload, milliseconds }) => {
  const list = inputs[workload];
  const decode = (input) => new TextDecoder().decode(render(input));
  process.send(milliseconds ? timeRound(list, milliseconds) : list.map(decode));
});
process.send("ready");
