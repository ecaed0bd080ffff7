title: Your quizzes
undo: Undo
hide-notice: Hide this notice
