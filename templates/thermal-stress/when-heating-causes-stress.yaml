format: 1
id: when-heating-causes-stress
title: When a change of temperature causes stress
topic: thermal-stress
difficulty: 1
minutes: 3

given:
  delta_T: {one_of: [-50, -40, -30, 30, 40, 50], unit: °C}

statement: |
  Each of several bodies starts free of stress, and is then {% if delta_T > 0 %}heated{% else %}cooled{% endif %}
  slowly and evenly by {{ delta_T | abs }}. Walls and supports are rigid and do not move. Ignore weight and
  friction.

steps:
  - why: >-
      A change of temperature causes strain. It causes stress only where something prevents that strain: a
      support, or another material that is joined on and would strain by a different amount.

valid_if:
  - delta_T != 0

parts:
  - name: stressed
    ask: Which of these bodies become stressed?
    multiple: true
    shuffle: true
    points: 2
    choices:
      - text: A steel rod that is welded to a wall at each of its ends
        right: true
        why: The walls prevent any change of length, whichever way the temperature goes.
      - text: A steel rod that is pinned to a wall at just one of its ends
        why: The other end is free to move, so the rod strains with no stress.
      - text: A steel rod whose ends touch two walls but are not fastened
        right: delta_T > 0
        why: Such walls can push but cannot pull. They stress a heated rod, and a cooled one shrinks away from them.
      - text: A free strip made of steel and brass, bonded face to face
        right: true
        why: The two metals would strain by different amounts, so each restrains the other.
      - text: A free steel plate with a round hole through its middle
        why: The plate and its hole change size in the same proportion, and nothing is restrained.
      - text: A free triangle of three steel bars, pinned at its corners
        why: The triangle simply becomes a larger or smaller one of the same shape.
