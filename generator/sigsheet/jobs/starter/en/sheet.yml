# yaml-language-server: $schema=schemas/sheet.json
#
# A sheet says what to ask. Print it with:
#   sigsheet assign sheet.yml --roster roster.csv --out quiz-1
title: Quiz 1
lang: en
rules: rules.yml      # or textbook, gum, ptf, chemistry, classical
level: basic          # picks by topic go no higher: primary, basic or advanced
paper: a4             # or letter
layout: normal        # compact saves paper
sides: 2              # 1 if you print on one side only
questions:
  # "sigsheet list" shows the topics and the exercises.
  - {topic: counting, count: 2}
  - {topic: rounding, count: 2}
  - {exercise: sum-of-three}
  - {exercise: exercises/plate-area.yml, points: 2}
  - {exercise: read-ruler}
