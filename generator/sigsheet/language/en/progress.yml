title: Progress
