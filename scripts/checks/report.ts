/** Runs one check and prints its outcome. A failure sets the exit code, and later checks still run. */
export function check(title: string, action: () => string | void): void {
  const start = performance.now();
  try {
    const detail = action();
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.log(`ok      ${title} (${detail ? `${detail}; ` : ''}${seconds} s)`);
  } catch (error) {
    console.log(`FAILED  ${title}\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
