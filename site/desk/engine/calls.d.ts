// `make types` writes this file from generator/sigsheet/desk. Do not edit it.

export interface Calls {
  /** Return the names in a typed formula that need a value, in the order in which they appear. */
  "calculating/needed_names": {
    arguments: { formula: string };
    result: string[];
  };
  /** Return the result of a typed formula with the steps to it, as HTML. */
  "calculating/solution": {
    arguments: { formula: string; given: Record<string, string>; unit: string; figures: number | null; rules: string | Record<string, unknown> };
    result: string;
  };
  /** Mark each part of a lab from the student's own readings, which are among the answers. */
  "calculating/lab_verdicts": {
    arguments: { problem: Record<string, unknown>; answers: (string | null)[]; rules: string | Record<string, unknown> | null; lang: string };
    result: LabVerdict[];
  };
  /** Return the text of a sent file in any encoding, or of the bank's exercise with this id. */
  "writing/text_of": {
    arguments: { file: string };
    result: string;
  };
  /** Look for an exercise's faults and draw a sample. Send `data` if the form was edited last. */
  "writing/try_exercise": {
    arguments: { text: string; data: Record<string, unknown> | null; rules: string | Record<string, unknown> | null; seed: number };
    result: ExerciseTrial;
  };
  /** Read the class list that was sent under this name. */
  "making/roster": {
    arguments: { file: string };
    result: ClassList;
  };
  /** Return a solved problem as HTML. `exercise` is an id in the bank or a sent file's path. */
  "making/sample": {
    arguments: { exercise: string; rules: string | Record<string, unknown> | null; lang: string; seed: number };
    result: string;
  };
  /** Return, for each question of a sheet, the exercise that each of its problems is drawn from. */
  "making/picks": {
    arguments: { sheet: Record<string, unknown>; seed: number };
    result: string[][];
  };
  /** Return the sheet of the assignment that was sent, with the exercises that it really had. */
  "making/printed_sheet": {
    arguments: Record<string, never>;
    result: PrintedSheet;
  };
  /** Leave the first sheet in out/preview.pdf. `student` is the first, if there are names. */
  "making/preview": {
    arguments: { sheet: Record<string, unknown>; seed: number; student: Student | null; variants: number | null };
    result: null;
  };
  /** Leave a whole assignment's folder in `out`. */
  "making/make": {
    arguments: { sheet: Record<string, unknown>; seed: number; roster: Student[] | string | null; variants: number | null; spares: number };
    result: MadeAssignment;
  };
  /** Leave a package for a learning platform in out/scorm.zip, and return the sheet's warnings. */
  "making/scorm": {
    arguments: { sheet: Record<string, unknown>; seed: number };
    result: PageNote[];
  };
  /** Give late students sheets. */
  "papers/add": {
    arguments: { students: Student[] };
    result: AmendedAssignment;
  };
  /** Give a student a new sheet, whose result will replace their first. */
  "papers/make_up": {
    arguments: { student: number };
    result: AmendedAssignment;
  };
  /** Set a student's large print, or the questions that they are spared. None changes nothing. */
  "papers/adapt": {
    arguments: { student: number; large_print: boolean | null; left_off: number[] | null };
    result: AmendedAssignment;
  };
  /** Leave in `out` a PDF of these students' sheets, and a boxes.json that has their boxes. */
  "papers/sheets": {
    arguments: { students: number[] };
    result: null;
  };
  /** Return all the questions of a student's sheet, also those that are left off. */
  "papers/questions": {
    arguments: { student: number };
    result: ListedQuestion[];
  };
  /** Leave in `out` all that there is to print or to send out for the assignment that was sent. */
  "keeping/reprint": {
    arguments: Record<string, never>;
    result: null;
  };
  /** Pack every file that was sent into out/saved.zip. */
  "keeping/save": {
    arguments: Record<string, never>;
    result: null;
  };
  /** Open the saved file, folder or lone assignment.json that was sent to `dropped`, and leave in `out` all that grading needs. */
  "keeping/open_dropped": {
    arguments: Record<string, never>;
    result: OpenedAssignment;
  };
  /** Add the papers of the assignment in `theirs` to that in `ours`, and leave it in `out`. */
  "keeping/merge_papers": {
    arguments: Record<string, never>;
    result: MergedPapers | null;
  };
  /** Return what the page's own work on pixels goes by. */
  "scanning/settings": {
    arguments: Record<string, never>;
    result: ScanSettings;
  };
  /** Tell from the codes in a picture which page it shows, and how that page lies. */
  "scanning/place": {
    arguments: { seen: SeenCode[]; assignment: string };
    result: Placement;
  };
  /** Typeset the sheets again, and leave in `out` a boxes.json that has their boxes too. */
  "scanning/find_boxes": {
    arguments: Record<string, never>;
    result: null;
  };
  /** Return what the marking screen shows of the assignment and these scanned pages. */
  "scanning/pile": {
    arguments: { pages: Page[] };
    result: PileData;
  };
  /** Return the marks, and leave their record in `out` for the page to keep. */
  "grading/marks": {
    arguments: { was_marked: boolean };
    result: ClassMarks;
  };
  /** Return the marks alone, with no report, record or progress, for the marking screen. */
  "grading/verdicts": {
    arguments: Record<string, never>;
    result: ShownResult[];
  };
  /** Leave in `out` the record as it is once the teacher has seen which marks moved. */
  "grading/accept_marks": {
    arguments: Record<string, never>;
    result: null;
  };
  /** Return each part as the student saw it, with its key, by sheet and then by label. */
  "grading/questions": {
    arguments: Record<string, never>;
    result: Record<string, Record<string, string>>;
  };
  /** Write the folder of results as `out`. */
  "grading/results": {
    arguments: { with_slips: boolean };
    result: null;
  };
  /** Write out/gradebook.csv, and return notes on the students whose points are not in it. */
  "grading/gradebook": {
    arguments: { file: string };
    result: PageNote[];
  };
  /** Return a class's progress, or with a `uid` one student's. Leave the table in `out`. */
  "following/progress": {
    arguments: { quizzes: SatQuiz[]; classmates: Classmate[]; class_id: string; uid: string };
    result: ShownProgress;
  };
  /** Mark the quiz that was sent, and leave its follow-up's whole folder in `out`. */
  "following/follow_up": {
    arguments: { students: KnownStudent[]; seed: number };
    result: MadeFollowUp;
  };
}

/** An assignment after a change, and what the teacher should know of the new sheets. */
export type AmendedAssignment = {
  summary: AssignmentSummary;
  notes: PageNote[];
};

/** What the page keeps of an assignment, so as to show it before Python has loaded. */
export type AssignmentSummary = {
  id: string;
  title: string;
  lang: string;
  labels: string[];
  students: ListedStudent[];
  sheets: ListedSheet[];
  isFollowUp?: boolean;
};

/** The students in a class list, and a note on all that was guessed or left out. */
export type ClassList = {
  students: Student[];
  notes: PageNote[];
};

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
  unfit: UnfitDecision[];
  mean: number | null;
  reteach: Reteach[];
  classes: ShownClass[];
  costs: string[];
};

export type Classmate = {
  uid: string;
  name: string;
};

export type CodeSearch = {
  scale: number;
  sharpening_radius: number;
  enough_codes: number;
};

export type Cut = {
  label: string;
  outer: [number, number, number, number];
  inner: [number, number, number, number];
};

/** A fault in an exercise, with its line in the text and the route to its field. */
export type ExerciseFault = {
  code: string;
  message: string;
  route: (string | number)[];
  line: number | null;
  isFatal: boolean;
};

/** What came of trying an exercise. `data` is null where the form could not show it, and `sample`, a solved problem as HTML, is empty where none could be drawn. */
export type ExerciseTrial = {
  text: string;
  data: Record<string, unknown> | null;
  sample: string;
  faults: ExerciseFault[];
  assumptions: PageNote[];
};

export type KnownStudent = {
  name: string;
  sheet: string;
  uid: string;
  current_name: string;
};

/** The verdict on one part of a lab. `shown` is its key in the student's readings, as HTML. */
export type LabVerdict = {
  status: "correct" | "partial" | "wrong" | "blank" | "review";
  reasons: string[];
  message: string;
  shown: string;
};

/** A rule book's settings, and how it rounds a tie and writes a result with an uncertainty. */
export type ListedBook = {
  settings: Record<string, string>;
  tie: string;
  result: string;
};

/** An exercise in the list to choose from. The last three fields serve the search. */
export type ListedExercise = {
  id: string;
  topic: string;
  level: string;
  title: string;
  text: string;
  keywords: string;
  topicWords: string;
};

/** One whole question of a student's sheet. */
export type ListedQuestion = {
  number: number;
  title: string;
  points: number;
};

/** A sheet's code, with the letter of its group if it has one. */
export type ListedSheet = {
  code: string;
  group: string;
};

/** A student, with the code of their sheet. */
export type ListedStudent = {
  name: string;
  sheet: string;
  school_class?: string;
  uid?: string;
  detail?: string;
  earlier_sheets?: string[];
  left_off?: number[];
  has_large_print?: boolean;
};

/** An assignment that has just been drawn, and the warnings about its sheet and class. */
export type MadeAssignment = {
  summary: AssignmentSummary;
  notes: PageNote[];
};

/** A follow-up that has just been drawn, with the marking that it takes over from its quiz. */
export type MadeFollowUp = {
  summary: AssignmentSummary;
  marking: Record<string, unknown>;
  notes: PageNote[];
};

/** An assignment with another copy's papers. `differing` is as in `MergedAssignment`. */
export type MergedPapers = {
  summary: AssignmentSummary;
  added: number;
  differing: string[];
};

/** An assignment from a file or a folder, with the fields of its marking.yml. */
export type OpenedAssignment = {
  summary: AssignmentSummary;
  marking: Record<string, unknown>;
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

/** An assignment's sheets and scanned pages, and what the file of marks must say of it. */
export type PileData = {
  format: number;
  assignment: string;
  seal: string;
  students: PileStudent[];
  replaced: PileStudent[];
  sheets: Record<string, PileSheet>;
  pages: Page[];
  emptyBoxInk: number;
};

/** One part of a sheet. It has no key here if that follows from each student's readings. */
export type PilePart = {
  label: string;
  problemNumber: number;
  questionHtml: string;
  promptHtml: string;
  keyHtml: string;
  unit: string;
  isTable: boolean;
  points: number;
};

/** One worksheet, with its parts in order. */
export type PileSheet = {
  group: string;
  isNameless: boolean;
  parts: PilePart[];
};

/** A student on the roster, with the code of their sheet. */
export type PileStudent = {
  name: string;
  sheet: string;
  schoolClass: string;
  allSheets: string[];
  leftOff?: number[];
};

export type PixelSettings = {
  longer_side: number;
  code_searches: CodeSearch[];
  sharpening: number;
  dark: number;
  white: number;
  empty_box_ink: number;
  blank_page_ink: number;
  jpeg_quality: number;
};

export type Placement = {
  status: "placed" | "unreadable" | "other-assignment" | "other-printing";
  printout: string;
  page: number;
  perspective: number[] | null;
  size: [number, number];
  cuts: Cut[];
};

/** A sheet's fields, and for each question the exercises that were printed. */
export type PrintedSheet = {
  sheet: Record<string, unknown>;
  picks: string[][];
};

/** A common mistake or a hard question, with an example and the students who need it. */
export type Reteach = {
  reason: string;
  title: string;
  names: string[];
  label: string;
  typed: string;
  key: string;
  lesson: string;
};

export type SatQuiz = {
  id: string;
  title: string;
  students: KnownStudent[];
  is_for_one_class: boolean;
};

/** The constants and limits of reading scans, and the assignment whose pages are expected. */
export type ScanSettings = {
  assignment: string;
  pixels: PixelSettings;
  digestSigns: number;
  mostBytes: number;
  mostPages: number;
};

/** What the search of the bank knows of our languages. See each `search.yml`. */
export type SearchWords = {
  synonyms: string[][];
  endings: string[];
  fillers: string[];
};

export type SeenCode = {
  text: string;
  outline: [number, number][];
};

/** How one of a quiz's classes did. */
export type ShownClass = {
  name: string;
  mean: number | null;
  reteach: Reteach[];
};

/** One answer with its mark. */
export type ShownMark = {
  label: string;
  typed: string;
  check: string;
  ownKeyHtml: string;
  status: string;
  reasons: string[];
  score: number;
  scoreByHand: number | null;
  points: number;
  message: string;
  isFromPaper: boolean;
  isUnseen: boolean;
  isDoubtful: boolean;
  likeness: string;
};

/** A mark that changed when the same work was graded again. */
export type ShownMove = {
  result: WhoseResult;
  mark: ShownMark;
  old: string;
  new: string;
  scoreToKeep: number | null;
};

/** Progress as HTML, which is empty if there is none to show. */
export type ShownProgress = {
  html: string;
  notes: PageNote[];
  unread: string[];
};

/** One student's marks, with their total. */
export type ShownResult = {
  name: string;
  sheet: string;
  uid: string;
  schoolClass: string;
  paper: WhoseResult;
  isExcused: boolean;
  excusedFrom: string[];
  hasGrade: boolean;
  total: string;
  score: number;
  outOf: number;
  percent: number;
  grade: string;
  marks: ShownMark[];
};

/** What the desk needs at once, in one language. `settings` has a sentence for each value. */
export type StartData = {
  words: Record<string, Record<string, string | Record<string, string>>>;
  exercises: ListedExercise[];
  searchWords: SearchWords;
  topics: Record<string, string>;
  levels: string[];
  sheets: Record<string, Record<string, unknown>>;
  scales: string[];
  boundaries: Record<string, Record<string, number>>;
  usualBooks: Record<string, string>;
  books: Record<string, ListedBook>;
  settings: Record<string, Record<string, string>>;
  travelling: string[];
};

export type Student = {
  name: string;
  id: string;
  email: string;
  sheet: string;
  school_class: string;
  uid: string;
  earlier_sheets: string[];
  left_off: number[];
  has_large_print: boolean;
};

export type TableRead = {
  file: string;
  headings: string[];
  first_row: string[];
  roles: Record<string, string>;
};

/** A decision that no longer fits, and where it stands in the marking. */
export type UnfitDecision = {
  list: "scores" | "excused" | "papers" | "questions" | "review";
  index: number;
  question: string;
  message: string;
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
