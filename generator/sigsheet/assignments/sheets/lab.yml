title: {en: Lab exercises, pl: Ćwiczenia laboratoryjne}
questions:
  - {exercise: lab-density-of-a-ball, points: 2}
  - {exercise: lab-pendulum, points: 2}
