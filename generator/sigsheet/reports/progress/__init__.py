"""Each student from quiz to quiz: their marks, and the mistakes that persist or have gone."""
