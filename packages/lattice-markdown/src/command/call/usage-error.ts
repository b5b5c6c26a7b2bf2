/** The call itself is wrong, so no file is touched. */
export class UsageError extends Error {}
