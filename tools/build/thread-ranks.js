// Ranks as worker threads, so that the splitting of a body is tested without MPI.
import { once } from "node:events";
import { URL } from "node:url";
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  parentPort,
} from "node:worker_threads";

/**
 * Starts `count` threads on a module of plain JavaScript, whose exports take a communicator first.
 * `run(size, name, ...values)` calls an export on so many ranks, and gives what each returned.
 */
export function threadRanks(count, module) {
  const bells = new Int32Array(new SharedArrayBuffer(4 * count));
  const ports = Array.from({ length: count }, () => []);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) ({ port1: ports[a][b], port2: ports[b][a] } = new MessageChannel());
  }
  const workers = ports.map(
    (own, rank) =>
      new Worker(new URL(import.meta.url), {
        workerData: { rank, bells, ports: own, module: String(module) },
        transferList: own.filter(Boolean),
        execArgv: [],
      }),
  );
  return {
    run: (size, name, ...values) =>
      Promise.all(
        workers.slice(0, size).map(async (worker) => {
          worker.postMessage({ size, name, values });
          return (await once(worker, "message"))[0];
        }),
      ),
    close: () => Promise.all(workers.map((worker) => worker.terminate())),
  };
}

function communicatorOf({ rank, bells, ports }, size) {
  /** Sends `letter(other)` to every rank, and returns theirs. */
  const allToAll = (letter) => {
    const all = Array.from({ length: size }, (_, other) => other);
    for (const other of all.filter((other) => other !== rank)) {
      ports[other].postMessage(letter(other));
      Atomics.add(bells, other, 1);
      Atomics.notify(bells, other);
    }
    return all.map((other) => {
      if (other === rank) return letter(rank);
      for (;;) {
        const rung = Atomics.load(bells, rank);
        const received = receiveMessageOnPort(ports[other]);
        if (received) return received.message;
        Atomics.wait(bells, rank, rung);
      }
    });
  };
  return {
    rank,
    size,
    allGather: (values) => Float64Array.from(allToAll(() => values).flatMap((row) => [...row])),
    exchange: (outgoing) =>
      new Map(
        [...allToAll((other) => outgoing.get(other)).entries()].filter(([, row]) => row?.length),
      ),
    // Enough for an error that every rank finds. The system tests fail on a single one.
    fail: (error) => error,
  };
}

if (workerData?.bells) {
  const tasks = await import(workerData.module);
  parentPort.on("message", async ({ size, name, values }) =>
    parentPort.postMessage(await tasks[name](communicatorOf(workerData, size), ...values)),
  );
}
