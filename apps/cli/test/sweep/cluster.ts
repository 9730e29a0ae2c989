import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { hostname, tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Starts a Slurm of one node on loopback, points this process at it, and returns its stop. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), "npde-slurm-"));
  for (const name of ["state", "spool"]) mkdirSync(join(folder, name));
  const [host, user] = [hostname().split(".")[0], userInfo().username];
  process.env.SLURM_CONF = join(folder, "slurm.conf");
  writeFileSync(
    process.env.SLURM_CONF,
    `ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${user}
SlurmdUser=${user}
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmctldLogFile=${folder}/slurmctld.log
SlurmdLogFile=${folder}/slurmd.log
NodeName=${host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=ALL Default=YES State=UP
`,
  );
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const daemons = ["slurmctld", "slurmd"].map((name) =>
    spawn(name, ["-D"], { env, stdio: "ignore" }),
  );
  const stop = async () => {
    const running = daemons.filter((daemon) => daemon.pid && daemon.exitCode === null);
    for (const daemon of running) daemon.kill();
    await Promise.all(running.map((daemon) => once(daemon, "close")));
    rmSync(folder, { recursive: true });
  };
  try {
    await Promise.all(daemons.map((daemon) => once(daemon, "spawn")));
    for (let look = 0; look < 120 && daemons.every(({ exitCode }) => exitCode === null); look++) {
      await setTimeout(500);
      if (String(spawnSync("sinfo", ["--noheader", "--format=%t"]).stdout).trim() === "idle")
        return stop;
    }
    throw new Error(
      ["slurmctld", "slurmd"]
        .map((name) => readFileSync(join(folder, `${name}.log`), "utf8"))
        .join(""),
    );
  } catch (cause) {
    await stop();
    throw new Error("Slurm did not start; on Debian install slurmctld, slurmd and slurm-client", {
      cause,
    });
  }
}
