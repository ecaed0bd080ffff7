id: order-of-magnitude
topic: estimates
level: basic
title:
  en: An order of magnitude
  pl: Rząd wielkości
cases:
  - text:
      en: A tap drips {{ n }} times a minute, and each drop is {{ V }}. How much water is lost in {{ t }}?
      pl: Z kranu kapie {{ n }} kropli na minutę, każda o objętości {{ V }}. Ile wody wycieknie w ciągu {{ t }}?
    given:
      n: {one_of: [15, 18, 25, 28, 36, 45, 58, 75]}
      V: {from: 0.031, to: 0.069, unit: {en: mL, pl: cm^3}}
      t: {one_of: [2, 7, 14, 31, 92, 365], unit: d}
    find: {estimate: n * V * t / exact(1 min), unit: L, want: order}
  - text:
      en: A grain of sand has a mass of {{ m }}. How many grains are in a heap of {{ M }}?
      pl: Ziarnko piasku ma masę {{ m }}. Ile ziarenek jest w pryzmie o masie {{ M }}?
    given:
      m: {pattern: [0.DD, D.D], unit: mg}
      M: {pattern: [DD, DxD], unit: kg}
    find: {estimate: M / m, want: order}
  - text:
      en: A sheet of paper is {{ d }} thick. How many sheets make a stack {{ h }} high?
      pl: Kartka papieru ma grubość {{ d }}. Z ilu kartek powstałby stos o wysokości {{ h }}?
    given:
      d: {from: 0.061, to: 0.139, unit: mm}
      h: {pattern: [D.D, DD, DxD], unit: m}
    find: {estimate: h / d, want: order}
