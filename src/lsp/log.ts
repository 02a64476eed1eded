/** Standard output carries the protocol; editors keep standard error in their log. */
export function log(message: string): void {
  process.stderr.write(`${message}\n`);
}
