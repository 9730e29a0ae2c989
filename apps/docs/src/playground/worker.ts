import { CaseError, checkCaseKeys } from "@np/cases";
import { LiveRun } from "./live-run.js";
import type { Fault, Reply, Request } from "./messages.js";

const reply = (message: Reply): void => postMessage(message);

function faultOf(error: unknown): Fault {
  if (!(error instanceof CaseError))
    return { message: error instanceof Error ? error.message : String(error) };
  return { message: error.message.replace(/^\S+ /, ""), line: error.line };
}

const live = new LiveRun(reply);

onmessage = async ({ data: request }: MessageEvent<Request>) => {
  if (request.kind === "check") {
    reply({
      kind: "checked",
      fault: await checkCaseKeys(request.text).then(() => undefined, faultOf),
    });
  } else if (request.kind === "run") {
    const fault = await live.run(request).catch(faultOf);
    reply({ kind: "ended", fault, hasResults: live.hasResults });
  } else if (request.kind === "download") reply({ kind: "archive", zip: live.archive() });
  else if (request.kind === "show") live.show(request.field);
  else if (request.kind !== "stop") live[request.kind]();
  else if (live.stop()) reply({ kind: "stopping" });
};
