/** Returns a function from an offset to its line. It is quickest for offsets asked in rising order. */
export function lineCounter(code: string): (offset: number) => number {
  let line = 1;
  let at = 0;
  return (offset) => {
    if (offset < at) [line, at] = [1, 0];
    for (; at < offset; at++) {
      if (code[at] === "\n" || (code[at] === "\r" && code[at + 1] !== "\n")) line++;
    }
    return line;
  };
}
