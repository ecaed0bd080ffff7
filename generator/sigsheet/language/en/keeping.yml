title: Your quizzes
undo: Undo
hide-notice: Hide this notice
not-kept: "This browser is not keeping your work: its storage is blocked or full. Save everything to a file before you close this window."
try-again: Try again
older-window: The desk has been updated. Close or reload its other windows and tabs, and this one will open with all your work.
