// What a marker says of one answer. The page puts it into words.

export const verdict = (status, score = 0, reasons = [], details = {}) => ({
  status,
  score,
  reasons: [...new Set(reasons.filter(Boolean))],
  details,
});
export const review = (reason, details) => verdict("review", 0, [reason], details);
export const bestOf = (verdicts) =>
  verdicts.reduce((kept, each) => (each.score > kept.score ? each : kept));

export const unreadable = (error) =>
  verdict("review", 0, [error.reason, "unreadable"], { limit: error.limit });
