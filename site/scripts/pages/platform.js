// A learning platform's side of SCORM 1.2.

const MOST_DATA = 4096; // characters of ASCII

function apiAbove(start) {
  for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
    try {
      if (frame.API) return frame.API;
    } catch {
      // A frame of another host; the one above it may be ours again.
    }
  }
  return null;
}

const asAscii = (data) =>
  JSON.stringify(data).replace(
    /[^ -~]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The scores always fit. The longest texts are left out until the rest do. */
function packed(attempt) {
  const texts = [...attempt.texts];
  while (asAscii({ ...attempt, texts }).length > MOST_DATA && texts.some(Boolean)) {
    texts[texts.indexOf(texts.reduce((a, b) => (b.length > a.length ? b : a)))] = "";
  }
  return asAscii({ ...attempt, texts: texts.some(Boolean) ? texts : [] });
}

/** Null if there is no platform, or if it will not start. */
export function connect() {
  const api = apiAbove(globalThis) ?? apiAbove(globalThis.top.opener);
  function succeeds(name, ...values) {
    try {
      return String(api[name](...values)) === "true";
    } catch {
      return false;
    }
  }
  if (!api || !succeeds("LMSInitialize", "")) return null;
  const started = Date.now();
  const isForLooking = ["review", "browse"].includes(api.LMSGetValue("cmi.core.lesson_mode"));

  function saved() {
    try {
      return JSON.parse(api.LMSGetValue("cmi.suspend_data"));
    } catch {
      return null;
    }
  }

  /** Whether all of it was saved. */
  function save(attempt, percent, isComplete) {
    const values = {
      "cmi.suspend_data": packed(attempt),
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": String(percent),
      "cmi.core.lesson_status": isComplete ? "completed" : "incomplete",
      "cmi.core.exit": "suspend",
      "cmi.core.session_time": new Date(Date.now() - started).toISOString().slice(11, 19),
    };
    const results = Object.entries(values).map((pair) => succeeds("LMSSetValue", ...pair));
    return succeeds("LMSCommit", "") && results.every(Boolean);
  }

  return { isForLooking, saved, save, finish: () => succeeds("LMSFinish", "") };
}
