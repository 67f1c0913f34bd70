format: 1
id: tube-shape
title: Squashing a closed tube
topic: thin-walled-tubes
difficulty: 3
minutes: 4

given:
  change:
    one_of:
      - {before: round, after: a flat oval, share: 0.5}
      - {before: round, after: an oval, share: 0.8}
      - {before: square, after: a narrow rectangle, share: 0.6}
      - {before: square, after: a rectangle, share: 0.75}
      - {before: square, after: a rhombus, share: 0.7}

statement: |
  A closed thin-walled tube is {{ before }}. It is pressed along its whole length until its section is
  {{ after }}, whose centre line encloses {{ share }} times the first area. The wall keeps its
  thickness, its perimeter and its shear modulus. The tube carries the same torque before and after,
  and is elastic under it.

steps:
  - why: >-
      The stress is $T/(2At)$, and the twist per unit length is $Ts/(4A^2 G t)$. The perimeter $s$ and the
      thickness $t$ do not change, so the stress goes with $1/A$ and the twist with $1/A^2$. For a given
      perimeter and thickness, the best tube is the one that encloses the most area.

valid_if:
  - 0 < share < 1

parts:
  - name: effect
    ask: What does the pressing do to the shear stress and to the angle of twist under this torque?
    choices:
      - text: The stress is divided by ${{ share }}$, and the twist by ${{ share }}^2$.
        right: true
        why: The stress goes with $1/A$, and the torsion constant with $A^2$.
      - text: The stress is divided by ${{ share }}$, and the twist also by ${{ share }}$.
        why: The twist is $Ts/(4A^2 G t)$ per unit length, so the area enters it squared.
      - text: The stress is divided by ${{ share }}^2$, and the twist by ${{ share }}$.
        why: The powers are the other way round. It is the twist that goes with $1/A^2$.
      - text: The stress stays as it was, and the twist is divided by ${{ share }}^2$.
        why: The metal is the same, but the shear flow has less leverage, so it must be larger.
