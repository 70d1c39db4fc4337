import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import test from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { terraces } from "../bench/inputs.mjs";
import { contentsOf, program, read, root, tool, write } from "../cli/harness.mjs";

const here = process.cwd();
const node = os.hostname().split(".")[0];
assert.deepEqual(Object.keys(os.networkInterfaces()), ["lo"], "start this with run.sh");
process.env.MULLION = program;
process.env.SLURM_CONF = `${here}/slurm.conf`;
write(
  "slurm.conf",
  `ClusterName=test
   SlurmctldHost=${node}(127.0.0.1)
   AuthType=auth/none
   CredType=cred/none
   ProctrackType=proctrack/linuxproc
   TaskPlugin=task/none
   MpiDefault=none
   MailProg=/bin/true
   SelectType=select/cons_tres
   SlurmdParameters=config_overrides
   StateSaveLocation=${here}/state
   SlurmdSpoolDir=${here}/spool
   SlurmctldPidFile=${here}/slurmctld.pid
   SlurmdPidFile=${here}/slurmd.pid
   NodeName=${node} NodeAddr=127.0.0.1 CPUs=4 RealMemory=8192
   PartitionName=all Nodes=ALL Default=YES
`,
);

async function until(what, holds) {
  for (const end = Date.now() + 180000; !holds(); ) {
    assert.ok(Date.now() < end, `still waiting until ${what}`);
    await sleep(100);
  }
}

const says = (...words) => spawnSync(words[0], words.slice(1), { encoding: "utf8", timeout: 10000 }).stdout.trim();
const emptyQueue = () => until("all jobs have ended", () => !tool("squeue", "-h").trim());

test("a killed task is named by the merge, and running it again gives the single run's bytes", async (t) => {
  const daemons = ["slurmctld", "slurmd"].map((name) => spawn(name, ["-D"], { stdio: "ignore" }));
  t.after(() => daemons.forEach((daemon) => daemon.kill()));
  await until("the node is idle", () => says("sinfo", "-h", "-o", "%T") === "idle");

  const flags = [...terraces(6000), "--lod", "2"];
  const submit = () => tool(`${root}/samples/slurm/submit.sh`, "3", "sharded tiles/tileset.json", flags).trim().split(" ");
  const [array, merge] = submit();
  const hasTiles = () => says("find", "sharded tiles", "-name", "*.glb");
  await until("task 2 is at work", () => says("squeue", "-h", "-j", `${array}_2`, "-o", "%T") === "RUNNING" && hasTiles());
  tool("scancel", "--signal=KILL", "--full", `${array}_2`);
  await emptyQueue();
  assert.match(read(`mullion-merge-${merge}.log`), /a shard is missing: 2\/3/);
  assert.ok(!fs.existsSync("sharded tiles/tileset.json"));

  process.env.ONLY = "2";
  const [, again] = submit();
  await emptyQueue();
  assert.match(read(`mullion-merge-${again}.log`), /holds 6000 buildings/);
  tool(program, "build", flags, "-o", "single/tileset.json");
  assert.deepEqual(contentsOf("sharded tiles"), contentsOf("single"));
});
