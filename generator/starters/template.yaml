# A problem for mechbank. Change it a little at a time, and after each change run:
#   mechbank check THIS-FILE      to find faults
#   mechbank solve THIS-FILE      to read a variant and its solution
format: 1
id: my-problem
title: Stress and stretch of a tie rod
topic: stress-and-strain
difficulty: 1                     # from 1 (one formula) to 5
minutes: 5

# Each student gets their own draw of these values.
given:
  P: {from: 10, to: 80, step: 2, unit: kN}
  d: {one_of: [16, 20, 25, 30], unit: mm}
  L: {from: 1, to: 3, step: 0.25, unit: m}
  E: 200 GPa

# {{ name }} prints a value with its unit. Maths goes between $ signs, in LaTeX.
statement: |
  A steel tie rod ($E$ = {{ E }}) is {{ L }} long and {{ d }} in diameter.
  It carries a tensile force of {{ P }}.

# The solution, written once. Units are converted for you: 'unit' only says how to show a result.
steps:
  - why: The section is a circle.
    let: A = pi * d^2 / 4
    unit: mm^2
  - why: The force spreads evenly over the section.
    let: sigma = P / A
    unit: MPa
  - why: By Hooke's law the strain is $\sigma / E$, and it acts over the whole length.
    let: delta = sigma * L / E
    unit: mm

positive: [P, d, L, E]

# Draws that break a condition are dropped. A number with a unit is written 200 [MPa].
draw_if:
  - sigma <= 200 [MPa]

parts:
  - ask: Find the stress in the rod.
    answer: sigma
  - ask: How much longer does the rod become?
    answer: delta
    points: 2

# A student whose answer comes from one of these slips is told so.
mistakes:
  - id: diameter-as-radius
    let: A = pi * d^2
    say: The size given is the diameter. The area is $\pi d^2 / 4$.

# A second route to the answer: the work of the force equals the energy stored.
confirm:
  - P * delta / 2 = sigma^2 / (2 * E) * circle_area(d) * L

# A case that you have worked by hand.
examples:
  - given: {P: 50 kN, d: 20 mm, L: 2 m}
    expect: {sigma: 159.15 MPa, delta: 1.5915 mm}
