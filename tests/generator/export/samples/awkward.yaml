format: 1
id: 1awkward.v2
title: 'A/B <i>& }#~]]> "test"'
topic: odd/topic]
difficulty: 2

given:
  P: {one_of: [10, 20, 30], unit: kN}
  A: 400 mm^2
  E: 200 GPa

statement: |
  Marks: x < y & z > w } # ~ ]]> = : {1:NM:=5} {% raw %}{#1} {{7*7}}{% endraw %} <script>alert(1)</script>
  \$x\$ \$\$y\$\$ a\\(b\\) @@PLUGINFILE@@ [mathjax] (h) é中 end.

  Maths: $\{ a < b \} \quad \left\{ \frac{1}{2} \right. \quad {1:NM:=5}$

  | Load | Area | Modulus |
  |---|---|---|
  | {{ P }} | {{ A }} | {{ E }} |

figure:
  image: plate.svg
  alt: 'A "plate" {2:NM:=1} <b>'

steps:
  - why: 'Reason } # ~ ]]> <u> = end.'
    let: sigma = -P / A
    unit: MPa
  - let: zero = sigma - sigma
    unit: MPa
  - let: tiny = -sigma / E * 1e-8
  - let: delta = sigma / E * 0.1 [m]
    unit: m

parts:
  - {ask: 'First } # ~ & <b> ask.', answer: sigma, points: 1.5}
  - {ask: Find nothing., answer: zero, points: 0.25}
  - {ask: Find a tiny strain., answer: tiny}
  - {ask: Find its size., answer: delta, sign: either, tolerance: 2 %}
  - name: one
    ask: Pick one.
    choices:
      - {text: '=a } # ~ &', why: 'Wrong } # ~ <p> = ends\\'}
      - {text: '%50% b -> c \\', right: true, why: 'Right $\{x\}$.'}
      - {text: '[html] $\frac{a}{b} < \{c\}$ ]]>'}
    shuffle: false
  - name: several
    ask: Pick several.
    points: 3
    choices:
      - {text: Alpha, right: true}
      - {text: Beta, why: Not beta.}
      - {text: Gamma, right: true}
      - {text: Delta, right: true}
      - {text: Epsilon}
    shuffle: false
  - {name: q, ask: Give the flow., formula: T / (2 * a^2), variables: [T, a], points: 0}

mistakes:
  - id: halved
    let: sigma = sigma / 2
    say: 'Halved } # ~ & <b> = it.'
    credit: 50 %
