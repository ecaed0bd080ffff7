// What the desk stores of the teacher's decisions. See types.d.ts.
import type { ListedStudent } from "../engine/calls.d.ts";

export type Scoring = { tolerance?: string; points?: string };

/** A score that the teacher gave to one answer. `check` tells whether the answer is still that. */
export type GivenScore = {
  student: string;
  sheet: string;
  question: string;
  score: string;
  check: string;
};

/** As in marking.yml. */
export type Marking = Scoring & {
  scale?: string;
  keep?: string;
  dates?: string;
  questions?: Record<string, Scoring>;
  columns?: Record<string, Record<string, string>>;
  names?: Record<string, ListedStudent>;
  scores?: GivenScore[];
};
