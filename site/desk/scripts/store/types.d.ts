// The smallest things that the desk stores. See entries.js.
import type { Bytes } from "../../engine/messages.d.ts";

/** One stored value. Of two entries with one owner and key, the later counts. */
export interface Entry {
  /** A quiz's id for a decision, and "" for a record of the desk itself. */
  owner: string;
  /** A list as JSON, such as ["marking","questions","5","points"]. */
  key: string;
  /** It is null in the trace that a removal leaves. */
  value: unknown;
  /** In milliseconds since 1970. Below 1 it is unknown, and only keeps entries in order. */
  time: number;
}

/** Values by their entries' keys, in the order in which they were made. */
export type Values = Map<string, unknown>;

/** Contents by "owner/path". Null stands for a file that is not there. */
export type FileChanges = Map<string, Bytes | string | null>;

/** What is stored in one transaction. */
export interface Change {
  entries?: Entry[];
  files?: FileChanges;
  /** The id of a deleted quiz, whose decisions go without a trace, since they hold names. */
  erased?: string;
}

/** All the work in a saved file. */
export interface Work {
  entries: Entry[];
  files: Map<string, Bytes | string>;
}
