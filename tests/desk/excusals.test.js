// Which excuses the dialog beside a student's name offers to take back.
import { excusalsOf, withAllSheets } from "../../site/desk/scripts/decisions.js";

Deno.test("an excuse from before a make-up is its student's, and a namesake's is not", () => {
  const name = "Al Bell";
  const students = [
    { name, sheet: "NEW", earlier_sheets: ["OLD"] },
    { name, sheet: "OTHER" },
  ];
  const excused = ["OLD", "OTHER"].map((sheet) => ({ student: name, sheet }));
  const result = { name, sheet: "NEW", paper: { name, sheet: "NEW" } };
  const offered = excusalsOf({ excused }, withAllSheets(result, students));
  const sheets = offered.map((entry) => entry.sheet).join();
  if (sheets !== "OLD") throw new Error(`The excuses offered are those on: ${sheets}`);
});
