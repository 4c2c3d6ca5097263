// Reports about correct code, which the product cannot tell from mistakes. They are counted apart from real bugs, so
// that the table shows them, and each may come only once in a run.
export const KNOWN_LIMITS = {
  'node-red@4.1.8': [
    // A false alarm. A file node that appends opens its file for the first request, and keeps it for all later ones.
    /^POST \/append ended with a file still open .*\n.*\n.*fs\.open\('log\.txt', 'a'/,
    // The same file: the later writes are charged to the request that opened it, which puts off its verdict.
    /POST \/append is still busy, and has no verdict yet/,
    /^stats\(\)\.inconclusive is 1$/,
    // True, but no bug. A file node queues its messages, and handles each in the async context of the one before.
    /in POST \/(write|append), the answer came from a callback with the async context of .*POST \/\1\./,
  ],
};
