# A sample exam. Copy this file and change it to make your own.
# 'mechbank list' shows the problems that you can name.
format: 1
title: Strength of Materials, Sample Quiz
minutes: 50
decimal: point # or comma
questions:
  - shaft-sizing
  - hollow-replacement
  - two-cell-tube
  - thermal-rod
  # Other ways to ask:
  # - {problem: my-problem.yaml, points: 10}
  # - {pick: 1, topic: circular-shafts, difficulty: [2, 3]}
