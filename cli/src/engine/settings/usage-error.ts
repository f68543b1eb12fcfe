/** The command could not run. It prints the message, and exits 2. */
export class UsageError extends Error {}
