// Racing contenders, each in a process of its own.
import { fork } from "node:child_process";
import { once } from "node:events";
import { yardsticks } from "./contenders.mjs";
import { randomBelow, shuffle } from "./random.mjs";
import { median } from "./report.mjs";

export const OURS = "java-function";
export const ROUNDS = Number(process.env.ROUNDS ?? 2);
export const TURNS = 7;

/** Starts a script of this folder. */
export const start = (script, ...args) => fork(new URL(script, import.meta.url), args);

export async function reply(child) {
  const done = new AbortController();
  const failure = once(child, "close", done).then(() =>
    Promise.reject(new Error(`${child.spawnargs.slice(1)} failed`)),
  );
  const [message] = await Promise.race([once(child, "message"), failure]);
  done.abort();
  return message;
}

const below = randomBelow(1);

/**
 * Returns the times of each contender on each job that it has. They take short turns, so that a change in the machine's
 * speed hits all alike. A process first reports its results by job, and then times each job that it is sent.
 */
export async function race(names, startOne, turns = TURNS) {
  const times = {};
  for (let round = 0; round < ROUNDS; round++) {
    const children = names.map(startOne);
    try {
      const results = await Promise.all(children.map(reply));
      for (const job of Object.keys(results[0])) {
        const entrants = [...names.keys()].filter((i) => job in results[i]);
        const wrong = entrants.find((i) => results[i][job] !== results[0][job]);
        if (wrong !== undefined) throw new Error(`On "${job}", ${names[wrong]} and ${names[0]} disagree`);
        for (let turn = 0; turn < turns; turn++) {
          // A turn is slowed by the garbage of the one before, so no contender may always follow the same other.
          for (const i of shuffle([...entrants], below)) {
            children[i].send(job);
            ((times[job] ??= {})[names[i]] ??= []).push(await reply(children[i]));
          }
        }
      }
    } finally {
      for (const child of children) child.kill();
    }
  }
  return times;
}

/** Compares turn with turn. The machine has a fast and a slow state, and two medians can fall in different ones. */
export const ratioOf = (ours, theirs) => median(ours.map((time, turn) => time / theirs[turn]));

/** Our time on one job, its ratio to the fastest peer's if any has the job, and the table's cells for all the ratios. */
export function outcomeOf({ [OURS]: ours, ...others }) {
  const [peer] = Object.keys(others)
    .filter((name) => !yardsticks.includes(name))
    .sort((a, b) => median(others[a]) - median(others[b]));
  const ratio = peer && ratioOf(ours, others[peer]);
  const beside = yardsticks
    .filter((name) => name in others)
    .map((name) => `${name} ${ratioOf(ours, others[name]).toFixed(2)}`);
  return { time: median(ours), ratio, cells: [peer ? `${ratio.toFixed(2)} ${peer}` : "", beside.join(", ")] };
}
