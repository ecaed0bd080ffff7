// What a marker says of one answer. The page puts it into words.

/**
 * Build a verdict.
 * - status: "correct", "partial", "wrong", "blank" or "review".
 * - score: from 0 to 1.
 * - reasons: their codes, each once and with no blanks.
 * - details: the values for its message, which are `proper` (the student's unit written properly),
 *   `suggestion` (a unit that may have been meant), `limit` (one that the answer passed) and
 *   `limitedBy` (the problem's number that limits the digits).
 */
export const verdict = (status, score = 0, reasons = [], details = {}) => ({
  status,
  score,
  reasons: [...new Set(reasons.filter(Boolean))],
  details,
});

/** Build the verdict that leaves an answer to the teacher, for this reason. */
export const review = (reason, details) => verdict("review", 0, [reason], details);

/** Return the verdict with the highest score, and of several such the first. */
export const bestOf = (verdicts) =>
  verdicts.reduce((best, candidate) => (candidate.score > best.score ? candidate : best));

/** Return the verdict that sends an answer to review, with the reason that this error gives. */
export const unreadable = (error) =>
  verdict("review", 0, [error.reason, "unreadable"], { limit: error.limit });
