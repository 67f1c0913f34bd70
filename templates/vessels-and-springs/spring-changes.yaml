format: 1
id: spring-changes
title: What the stiffness of a helical spring depends on
topic: vessels-and-springs
difficulty: 2
minutes: 4

given:
  difference:
    one_of:
      - {change: twice as many active coils, r_d: 1, r_D: 1, r_n: 2}
      - {change: half as many active coils, r_d: 1, r_D: 1, r_n: 0.5}
      - {change: twice the wire diameter, r_d: 2, r_D: 1, r_n: 1}
      - {change: twice the mean coil diameter, r_d: 1, r_D: 2, r_n: 1}
      - {change: half the mean coil diameter, r_d: 1, r_D: 0.5, r_n: 1}
      - {change: twice the wire diameter and twice the mean coil diameter, r_d: 2, r_D: 2, r_n: 1}
      - {change: half the wire diameter and half the mean coil diameter, r_d: 0.5, r_D: 0.5, r_n: 1}
      - {change: twice the wire diameter and twice as many active coils, r_d: 2, r_D: 1, r_n: 2}
      - {change: half the mean coil diameter and half as many active coils, r_d: 1, r_D: 0.5, r_n: 0.5}

implied: [r_d, r_D, r_n]

statement: |
  Two close-coiled helical springs, A and B, are wound from round wire of one material and loaded along their
  axes. Spring B differs from spring A only in that it has **{{ change }}**. Use the simple theory of
  close-coiled springs.

symbols:
  r_d: r_d
  r_n: r_n
  r_k: r_k

steps:
  - why: >-
      With wire diameter $d$, coil diameter $D$ and $n$ coils, the stiffness is $k = Gd^4/(8D^3 n)$. Write $r$ for
      each value in spring B over that in spring A.
    let: r_k = r_d^4 / (r_D^3 * r_n)

valid_if:
  - r_k = 1/8 or r_k = 1/2 or r_k = 2 or r_k = 8 or r_k = 16

parts:
  - name: stiffness
    ask: How stiff is spring B, compared with spring A?
    shuffle: true
    choices:
      - {text: One eighth as stiff, right: r_k = 1/8, why: 'That needs $d^4/(D^3 n)$ to fall to an eighth, as when $D$ alone doubles.'}
      - {text: One half as stiff, right: r_k = 1/2, why: 'That needs $d^4/(D^3 n)$ to halve, as when $n$ alone doubles.'}
      - {text: Twice as stiff, right: r_k = 2, why: 'That needs $d^4/(D^3 n)$ to double, as when $n$ alone halves.'}
      - {text: Eight times as stiff, right: r_k = 8, why: 'That needs eight times the $d^4/(D^3 n)$, as when $D$ alone halves.'}
      - {text: Sixteen times as stiff, right: r_k = 16, why: 'That needs sixteen times the $d^4/(D^3 n)$, as when $d$ alone doubles.'}
  - name: action
    ask: What accounts for nearly all the extension of a close-coiled spring under an axial pull?
    choices:
      - text: Twisting of the wire
        right: true
        why: The force has an arm of half the coil's diameter about the wire's own axis, which makes a torque.
      - text: Bending of the wire
        why: Bending counts when the coils are steep, or when a couple winds the spring up about its axis.
      - text: Stretching of the wire
        why: The coils are nearly flat, so almost none of the force acts along the wire.
      - text: Direct shear of the wire
        why: Direct shear is present, but in usual springs it adds only a per cent or two to the extension.
