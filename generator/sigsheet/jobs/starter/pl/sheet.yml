# yaml-language-server: $schema=schemas/sheet.json
#
# Ten plik określa, co ma być na karcie pracy. Aby ją wydrukować:
#   sigsheet assign sheet.yml --roster roster.csv --out kartkowka-1
title: Kartkówka 1
lang: pl
rules: rules.yml      # albo textbook, gum, ptf, chemistry, classical
level: basic          # najwyższy poziom losowanych zadań: primary, basic albo advanced
layout: normal        # compact oszczędza papier
sides: 2              # 1, jeśli drukujesz jednostronnie
scale: 1-6            # progi ocen; można podać własne: {6: 98, 5: 90, 4: 75, 3: 50, 2: 30, 1: 0}
questions:
  # Tematy i zadania pokazuje polecenie "sigsheet list --lang pl".
  - {topic: counting, count: 2}
  - {topic: rounding, count: 2}
  - {exercise: sum-of-three}
  - {exercise: exercises/plate-area.yml, points: 2}
  - {exercise: read-ruler}
