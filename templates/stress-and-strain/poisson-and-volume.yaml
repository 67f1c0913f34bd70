format: 1
id: poisson-and-volume
title: Poisson's ratio and the volume of a bar
topic: stress-and-strain
difficulty: 2
minutes: 3

given:
  sense: {one_of: [1, -1]}
  stock:
    one_of:
      - {material: steel, nu: 0.3}
      - {material: aluminium alloy, nu: 0.33}
      - {material: glass, nu: 0.22}
      - {material: cork, nu: 0}
      - {material: ideal rubber, nu: 0.5}

implied: [sense]

statement: |
  A bar of {{ material }} is taken as isotropic and linear elastic, with $\nu$ = {{ nu }}. It is
  {% if sense > 0 %}stretched{% else %}squeezed{% endif %} a little along its axis, and its sides are free.

steps:
  - why: >-
      An axial strain $\varepsilon$ comes with a strain of $-\nu\varepsilon$ in each of the two directions
      across the bar. The three add up to the volumetric strain, $(1 - 2\nu)\,\varepsilon$.

valid_if:
  - -1 < nu <= 0.5
  - sense != 0

parts:
  - name: volume
    ask: To first order in the strain, what happens to the bar's volume?
    shuffle: true
    choices:
      - text: It gets larger.
        right: sense > 0 and nu < 0.5
        why: That happens in tension when $\nu$ is below a half, as the narrowing does not make up for the stretch.
      - text: It gets smaller.
        right: sense < 0 and nu < 0.5
        why: That happens in compression when $\nu$ is below a half, as the swelling does not make up for the shortening.
      - text: It stays the same.
        right: nu = 0.5
        why: That happens only when $\nu$ is a half. At $\nu = 0$ it is the section that stays the same.
      - text: It depends on the section.
        why: The volumetric strain is the same at every point, so the shape of the section plays no part.
  - name: upper_bound
    ask: A stable isotropic material has a positive Young's modulus. Why can its Poisson's ratio not exceed one half?
    choices:
      - text: It would swell under pressure from all sides.
        right: true
        why: The bulk modulus $E/(3(1 - 2\nu))$ would be negative, so the material would give out energy as it was loaded.
      - text: It would twist the opposite way to a torque.
        why: That needs a negative shear modulus, $E/(2(1 + \nu))$. It sets the lower bound of $-1$.
      - text: It would get wider when pulled along its length.
        why: That is a negative Poisson's ratio, which some foams do have.
      - text: It would narrow by a larger strain than it stretches.
        why: That needs a ratio above 1, so it cannot explain a bound at a half.
