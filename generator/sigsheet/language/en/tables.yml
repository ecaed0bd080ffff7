save-as: This kind of file cannot be read. Open it in your spreadsheet, choose Save as, and pick Excel workbook (.xlsx).
not-a-table: This is not a text file or a workbook. Save the answers as .csv, .txt or .xlsx.
open-quote: A quotation mark in this row is not closed, or has text after it. Mend it, or save the file again from a spreadsheet.
too-wide: A row has more columns than the limit of $limit. Remove those that are not needed.
damaged: The file is damaged or locked with a password. Download or save it again.
too-many-files: The archive holds more files than the limit of $limit. Split it.
unpacks-too-large: Unpacked, this would be larger than the limit of $limit bytes. Split it, or remove what is not an answer.
hidden-tab: The hidden tab “$tab” was not read. To read it, add --tab "$tab".
other-tab: The tab “$tab” was left out. To read it, add --tab "$tab".
not-students: "Rows left out as not students, or as repeats: $count ($names)."
