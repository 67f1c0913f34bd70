format: 1
id: thin-vessel-wall
title: When a vessel's wall counts as thin
topic: vessels-and-springs
difficulty: 1
minutes: 3

given:
  d: {one_of: [20, 30, 40, 60, 80, 120, 600, 900, 1500, 2400], unit: mm}
  t: {one_of: [1, 2, 4, 6, 10, 15, 20, 30], unit: mm}
  L: {one_of: [3, 5, 8], unit: m}

statement: |
  A long, closed cylinder holds a fluid under pressure. It is {{ L }} long, its mean diameter is {{ d }}, and
  its wall is {{ t }} thick. An engineer wants to find its stresses from the thin-wall formulas.

symbols:
  slenderness: k

steps:
  - why: >-
      Only the ratio of diameter to wall matters. The usual rule asks for 20 or more, where the true hoop stress
      at the bore is within about 5 % of $pd/(2t)$ taken with the inner diameter.
    let: slenderness = d / t

positive: [d, t, L]

valid_if:
  - d > t

draw_if:
  # Books draw the line between 10 and about 40, so stay well clear on both sides.
  - 3 <= slenderness <= 7.5 or 50 <= slenderness <= 150
  - L >= 2 * d

parts:
  - name: is_thin
    ask: By the usual rule, does this wall count as thin, and why?
    shuffle: true
    choices:
      - text: Yes, because it is thin enough compared with the diameter.
        right: slenderness >= 20
        why: That holds when the diameter is at least about 20 times the wall, however many millimetres that is.
      - text: No, because it is too thick compared with the diameter.
        right: slenderness < 20
        why: That holds when the diameter is under about 20 times the wall. The hoop stress then varies too much through the wall.
      - text: Yes, because it is thin enough compared with the length.
        why: Length has no effect on how the stress varies through the wall.
      - text: No, because it is thicker than a set limit in millimetres.
        why: No absolute size is thin or thick. A vessel scaled up in every size has the same stresses at the same pressure.
  - name: assumptions
    ask: What does thin-wall theory assume in finding the stresses in a closed cylinder?
    choices:
      - text: The hoop stress is uniform through the wall.
        right: true
        why: That lets equilibrium alone give the stress.
      - text: The radial stress is much smaller than the hoop stress.
        right: true
        why: The radial stress is no larger than $p$, while the hoop stress is $d/(2t)$ times $p$.
      - text: The wall carries the pressure mainly by bending.
        why: The wall carries it by tension, as a balloon does. Bending matters only near ends and joints.
      - text: The hoop and longitudinal stresses are equal.
        why: That is so in a sphere. In a closed cylinder the hoop stress is twice the other.
      - text: The wall's material has a Poisson's ratio of zero.
        why: The stresses come from equilibrium, and no elastic constant enters them.
