function pass(title: string, start: number, detail: string | void): void {
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`ok      ${title} (${detail ? `${detail}; ` : ''}${seconds} s)`);
}

function fail(title: string, error: unknown): void {
  console.log(`FAILED  ${title}\n${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}

/** Runs one check and prints its outcome. A failure sets the exit code, and later checks still run. */
export function check(title: string, action: () => string | void): void {
  const start = performance.now();
  try {
    pass(title, start, action());
  } catch (error) {
    fail(title, error);
  }
}

export function checkAsync(title: string, action: () => Promise<string | void>): Promise<void> {
  const start = performance.now();
  return action().then(
    (detail) => pass(title, start, detail),
    (error) => fail(title, error),
  );
}

export function skip(title: string, reason: string): void {
  console.log(`skipped ${title}, because ${reason}`);
}
