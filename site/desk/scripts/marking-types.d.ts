// What the desk stores of the teacher's decisions. See types.d.ts.
import type { ListedStudent } from "../engine/calls.d.ts";

/** How an answer's points are shared among its value, its digits, its unit and so on. */
export type Weights = Record<string, string>;

export type Scoring = { tolerance?: string; points?: string; weights?: Weights };

/** The settings of one question, or of one part. Every scalar is text, so "true" is yes. */
export type QuestionMarking = Scoring & { dropped?: string; right_for_all?: string };

/**
 * A score that the teacher gave to one answer. `check` tells whether the answer is still that.
 * With `out_of`, the score keeps its share when the points change.
 */
export type GivenScore = {
  student: string;
  sheet: string;
  question: string;
  score: string;
  out_of?: string;
  check?: string;
};

/** A student is excused from a question or, with no question, from the whole quiz. */
export type Excusal = { student: string; sheet?: string; question?: string };

/** A paper that was renamed, moved or deleted. `student` and `sheet` are as it was handed in. */
export type PaperChange = {
  student: string;
  sheet: string;
  name?: string;
  class?: string;
  to_sheet?: string;
  deleted?: string;
};

/** As in marking.yml. */
export type Marking = Scoring & {
  /** A ready scale's name, or each grade's least per cent. */
  scale?: string | Record<string, string>;
  round_points?: string;
  keep?: string;
  dates?: string;
  questions?: Record<string, QuestionMarking>;
  columns?: Record<string, Record<string, string>>;
  names?: Record<string, ListedStudent>;
  scores?: GivenScore[];
  excused?: Excusal[];
  papers?: PaperChange[];
};

/** The teacher's ways of marking, with which every new quiz starts. */
export type LastingMarking = Pick<Marking, "weights" | "round_points">;
