export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

let loops = 0;

/**
 * Compiles a loop of its own for one contender, so that no call site learns from another's calls. `call` is
 * an expression of `lib` and of the fields of a row. A character of each result is read, so that no string
 * stays lazy.
 */
export function compileLoop({ lib, call }, fields) {
  const body = `// loop ${loops++}
    return (rows) => {
      let sum = 0;
      for (let index = 0; index < rows.length; index++) {
        const { ${fields} } = rows[index];
        const result = ${call};
        if (typeof result !== "string") sum += result ? 1 : 0;
        else if (result.length > 0) sum += result.charCodeAt(result.length >> 1);
      }
      return sum;
    };`;
  return new Function("lib", body)(lib);
}

/** By the clock: a round of a quick function takes microseconds, and V8 needs far longer to optimise it. */
const WARM_UP_MS = 300;
const ROUNDS = 41;

/** Nanoseconds a call for each contender: its best of the rounds in which they take turns. Noise only adds time. */
export function race(contenders, rows) {
  const runs = contenders.map((contender) => compileLoop(contender, Object.keys(rows[0])));
  const times = runs.map(() => []);
  const warmUntil = performance.now() + WARM_UP_MS;
  while (performance.now() < warmUntil) for (const run of runs) run(rows);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const index = (turn + round) % runs.length;
      const start = performance.now();
      if (!runs[index](rows)) throw new Error(`${contenders[index].call} gave only empty results`);
      times[index].push(((performance.now() - start) * 1e6) / rows.length);
    }
  }
  return times.map((list) => Math.min(...list));
}

/** Times `ours` and the peers, and returns the fastest peer's name and its time divided by ours. */
export function compare(ours, peers, rows) {
  const [ourTime, ...times] = race([ours, ...peers], rows);
  const peerTime = Math.min(...times);
  return { ourTime, peerTime, peer: peers[times.indexOf(peerTime)].name, ratio: peerTime / ourTime };
}
