id: round-carry
topic: rounding
level: basic
title:
  en: A carry through nines
  pl: Zaokrąglanie w górę po dziewiątkach
given:
  x: {pattern: ["9.99?HD", "0.0999?HD", "0.999?HD"]}
find: {round: x, drop: 2, aim: carry, about: truncated}
