// The messages between a page and the worker that runs Python.
import type { Calls, PageNote } from "./calls.d.ts";

export type CallName = keyof Calls;

export type Bytes = Uint8Array<ArrayBuffer>;

/** Files by their paths. */
export type Files = Record<string, Bytes | string>;

/** What a call returned, and the files that it left in `out`. */
export type Reply<Name extends CallName> = {
  result: Calls[Name]["result"];
  files: Record<string, Bytes>;
};

/** Makes a call. It fails with a `Refusal` where the user's input is at fault. */
export type Send = <Name extends CallName>(
  name: Name,
  values: Calls[Name]["arguments"],
  lang: string,
  files?: Files,
) => Promise<Reply<Name>>;

/** A call on its way to the worker. */
export type CallMessage = {
  id: number;
  name: CallName;
  values: Calls[CallName]["arguments"];
  lang: string;
  files: Files;
};

/** How a call ended. */
export type Outcome =
  | ({ kind: "reply" } & Reply<CallName>)
  | { kind: "refusal"; refusal: PageNote }
  | { kind: "crash"; cause: string };

/** What the worker tells unasked. A share runs from 0 to 1. */
export type News =
  | { kind: "loading"; share: number }
  | { kind: "ready" }
  | { kind: "working"; share: number }
  | { kind: "failed"; cause: string };

export type WorkerMessage = News | (Outcome & { id: number });
