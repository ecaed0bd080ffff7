title: Your quizzes
