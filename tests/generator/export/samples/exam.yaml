format: 1
title: Quiz <2> & more
minutes: 50
decimal: comma
instructions: Bring a calculator.
questions:
  - {problem: awkward.yaml, points: 31}
  - {problem: shaft-sizing, points: 3}
  - {pick: 2, from: [two-cell-tube, thermal-rod, hollow-replacement], points: 6}
