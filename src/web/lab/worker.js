// Runs the engine off the page's thread. It takes one order at a time, and posts its progress and then its answer.

/** Outside the type checker's sight, since the build puts it there. */
const RUNTIME = "../engine/dotnet.js";

const started = (async () => {
  const { dotnet } = await import(RUNTIME);
  const runtime = await dotnet.create();
  await runtime.runMain();
  return (await runtime.getAssemblyExports("AuditoryModel.Lab")).AuditoryModel.Lab.Engine;
})();

// The runtime would take a worker that sets `onmessage` for one of its own threads.
addEventListener("message", async (/** @type {MessageEvent<Order>} */ { data: { command, options, files = [] } }) => {
  try {
    const engine = await started;
    for (const file of files) engine.Put(file.name, new Uint8Array(await file.arrayBuffer()));
    const report = (/** @type {number} */ share) => postMessage({ share });
    postMessage({ answer: JSON.parse(engine.Call(command, Object.keys(options), Object.values(options), report)) });
  } catch (fault) {
    postMessage({ fault: `${fault}`.split("\n")[0] });
  }
});
