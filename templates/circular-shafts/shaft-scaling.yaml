format: 1
id: shaft-scaling
title: Changing the size of a shaft
topic: circular-shafts
difficulty: 2
minutes: 4

given:
  n: {one_of: [1.5, 2, 2.5, 3]}
  m: {one_of: [2, 3, 4, 5]}

statement: |
  Two solid round shafts of the same material carry the same torque, and both stay elastic.
  Shaft A has {{ n }} times the diameter of shaft B, and {{ m }} times its length.

steps:
  - why: >-
      Call the ratio of the diameters $n$, and that of the lengths $m$. The peak stress is
      $16T/(\pi d^3)$, whatever the length. So B has $n^3$ times the stress of A.
  - why: The twist is $32TL/(\pi G d^4)$. B is thinner and shorter, so it has $n^4/m$ times the twist of A.

valid_if:
  - n > 1
  - m > 1
  # Otherwise two choices would be equal.
  - m != n
  - m != n^2

parts:
  - name: stress
    ask: What is the peak shear stress in B divided by that in A?
    choices:
      - text: ${{ n }}^3$
        right: true
        why: The stress is the torque over the polar modulus, which goes with $d^3$.
      - text: ${{ n }}^2$
        why: The area goes with $d^2$, but the lever arm of the stress grows with $d$ as well.
      - text: ${{ n }}^4$
        why: $J$ goes with $d^4$, but the stress is $Tr/J$, and $r$ goes with $d$.
      - text: ${{ n }}^3/{{ m }}$
        why: Under a given torque the stress does not depend on the length.
      - text: ${{ n }}^4/{{ m }}$
        why: That is the ratio of the angles of twist.
  - name: twist
    ask: What is the angle of twist of B divided by that of A?
    choices:
      - text: ${{ n }}^4/{{ m }}$
        right: true
        why: The twist goes with $L/J$, and $J$ goes with $d^4$.
      - text: ${{ n }}^4$
        why: That is the ratio of the twists per unit length. B is also shorter.
      - text: ${{ n }}^4 \times {{ m }}$
        why: A shorter shaft twists less, not more.
      - text: ${{ n }}^3/{{ m }}$
        why: The polar modulus goes with $d^3$, but the twist depends on the polar moment.
      - text: ${{ n }}^3$
        why: That is the ratio of the peak stresses.
