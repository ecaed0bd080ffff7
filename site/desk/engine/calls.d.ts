// `make types` writes this file from generator/sigsheet/desk. Do not edit it.

export interface Calls {
  /** Those that need a value. */
  "calculating/names": {
    arguments: { formula: string };
    result: string[];
  };
  /** A number alone has its figures counted, unless there is something else to do with it. */
  "calculating/worked": {
    arguments: { formula: string; given: Record<string, string>; unit: string; figures: number | null; rules: unknown };
    result: Record<string, string>;
  };
  /** The verdict on each part, with its key in these readings. */
  "calculating/lab_verdicts": {
    arguments: { problem: Record<string, unknown>; answers: (string | null)[]; rules: unknown; lang: string };
    result: LabVerdict[];
  };
  /** Of a dropped file in any encoding, or of an exercise of the bank. */
  "writing/text_of": {
    arguments: { file: string };
    result: string;
  };
  /** `data` is given if the form was edited last. Each fault has the route to its field. */
  "writing/tried": {
    arguments: { text: string; data: Record<string, unknown> | null; rules: unknown; seed: number };
    result: Record<string, unknown>;
  };
  "making/roster": {
    arguments: { file: string };
    result: Record<string, unknown>;
  };
  "making/sample": {
    arguments: { exercise: string; rules: unknown; lang: string; seed: number };
    result: string;
  };
  /** The first student's sheet, in out/preview.pdf. */
  "making/preview": {
    arguments: { sheet: Record<string, unknown>; seed: number; name: string; variants: number | null };
    result: null;
  };
  "making/make": {
    arguments: { sheet: Record<string, unknown>; seed: number; roster: string | null; variants: number | null; spares: number };
    result: Record<string, unknown>;
  };
  /** The package is out/scorm.zip. */
  "making/scorm": {
    arguments: { sheet: Record<string, unknown>; seed: number };
    result: string[];
  };
  "keeping/reprint": {
    arguments: Record<string, never>;
    result: null;
  };
  /** All that the page has sent, as out/saved.zip. */
  "keeping/save": {
    arguments: Record<string, never>;
    result: null;
  };
  /** Of a saved file, a folder or a lone assignment.json, all that grading needs goes to `out`. */
  "keeping/open_dropped": {
    arguments: Record<string, never>;
    result: Record<string, unknown>;
  };
  /** What the page's own work on pixels goes by. */
  "scanning/settings": {
    arguments: Record<string, never>;
    result: ScanSettings;
  };
  "scanning/place": {
    arguments: { seen: [string, [number, number][]][]; assignment: string };
    result: Placement;
  };
  /** For sheets whose boxes.json did not come with the assignment. */
  "scanning/find_boxes": {
    arguments: Record<string, never>;
    result: null;
  };
  "scanning/page": {
    arguments: { pages: Page[] };
    result: string;
  };
  /** Return the marks, and leave their record in `out` for the page to keep. */
  "grading/marks": {
    arguments: { was_marked: boolean };
    result: ClassMarks;
  };
  /** Leave in `out` the record as it is once the teacher has seen which marks moved. */
  "grading/accept_marks": {
    arguments: Record<string, never>;
    result: null;
  };
  /** Each part of each sheet as the student saw it, with its key. */
  "grading/questions": {
    arguments: Record<string, never>;
    result: Record<string, Record<string, string>>;
  };
  /** The folder of results, in `out`. */
  "grading/results": {
    arguments: { with_slips: boolean };
    result: null;
  };
  /** Writes out/gradebook.csv, and names those whose points are not in it. */
  "grading/gradebook": {
    arguments: { file: string };
    result: PageNote[];
  };
  /** The exercises of the questions that went worst, in the sheet's order. */
  "grading/follow_up": {
    arguments: Record<string, never>;
    result: FollowUp;
  };
}

/** All that the desk shows of the graded answers. */
export type ClassMarks = {
  results: ShownResult[];
  tables: TableRead[];
  unknown: UnknownSender[];
  troubles: PageNote[];
  notes: PageNote[];
  report: string;
  moved: ShownMove[];
  movedSummary: string[];
};

export type Cut = {
  label: string;
  outer: [number, number, number, number];
  inner: [number, number, number, number];
};

/** The exercises to repeat, and the name of the rule book if it is a shipped one. */
export type FollowUp = {
  exercises: string[];
  rules: string;
};

/** The verdict on one part of a lab. `shown` is its key in the student's readings, as HTML. */
export type LabVerdict = {
  status: "correct" | "partial" | "wrong" | "blank" | "review";
  reasons: string[];
  message: string;
  shown: string;
};

export type Page = {
  id: string;
  file: string;
  number: number;
  status: string;
  printout: string;
  page: number;
  student: string;
  sheet: string;
};

/** A fault, refusal or note. A script shows `message`, and decides by `code` alone. */
export type PageNote = {
  code: string;
  message: string;
};

export type Placement = {
  status: "placed" | "unreadable" | "other-assignment" | "other-printing";
  printout: string;
  page: number;
  perspective: number[] | null;
  size: [number, number];
  cuts: Cut[];
};

/** The constants of the work on pixels, and the assignment whose pages are expected. */
export type ScanSettings = {
  assignment: string;
  longerSide: number;
  dark: number;
  blank: number;
  mostBytes: number;
  mostPages: number;
};

/** One answer with its mark. */
export type ShownMark = {
  label: string;
  typed: string;
  check: string;
  ownKey: string;
  status: string;
  score: number;
  points: number;
  message: string;
  isUnseen: boolean;
};

/** A mark that changed when the same work was graded again. */
export type ShownMove = {
  result: WhoseResult;
  mark: ShownMark;
  old: string;
  new: string;
  scoreToKeep: number | null;
};

/** One student's marks, with their total. */
export type ShownResult = {
  name: string;
  sheet: string;
  score: number;
  outOf: number;
  percent: number;
  grade: string;
  marks: ShownMark[];
};

export type TableRead = {
  file: string;
  headings: string[];
  first_row: string[];
  roles: Record<string, string>;
};

/** Work that needs only to be given its student. */
export type UnknownSender = {
  who: string;
  hint: string | null;
  why: PageNote;
};

/** The student and the sheet that a result belongs to. */
export type WhoseResult = {
  name: string;
  sheet: string;
};
