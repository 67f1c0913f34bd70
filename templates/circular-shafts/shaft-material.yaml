format: 1
id: shaft-material
title: Changing the metal of a shaft
topic: circular-shafts
difficulty: 2
minutes: 3

given:
  old_stock:
    one_of:
      - {material_1: steel, G_1: 80 GPa}
      - {material_1: titanium alloy, G_1: 44 GPa}
      - {material_1: aluminium alloy, G_1: 26 GPa}
  new_stock:
    one_of:
      - {material_2: stainless steel, G_2: 75 GPa}
      - {material_2: brass, G_2: 39 GPa}
      - {material_2: magnesium alloy, G_2: 17 GPa}

statement: |
  A uniform round shaft of {{ material_1 }} ($G$ = {{ G_1 }}) is built in at one end and twisted at the
  other. It is replaced by a shaft of {{ material_2 }} ($G$ = {{ G_2 }}) with the same dimensions. Both
  shafts stay elastic.

positive: [G_1, G_2]

valid_if:
  - G_1 != G_2

draw_if:
  - abs(G_1 - G_2) > 10 [GPa]

parts:
  - name: same_torque
    ask: Suppose that the new shaft carries the same torque as the old. How do its peak shear stress and its angle of twist compare?
    why: The new metal has the {% if G_2 < G_1 %}smaller $G$, so it twists more{% else %}larger $G$, so it twists less{% endif %} under the same stress.
    shuffle: true
    choices:
      - text: The stress is the same, and the twist is larger.
        right: G_2 < G_1
        why: $\tau = Tr/J$ does not depend on $G$, and $\theta = TL/(GJ)$ is larger where $G$ is smaller.
      - text: The stress is the same, and the twist is smaller.
        right: G_2 > G_1
        why: $\tau = Tr/J$ does not depend on $G$, and $\theta = TL/(GJ)$ is smaller where $G$ is larger.
      - text: The stress is smaller, and the twist is larger.
        why: The stress must balance the same torque on the same section, so it cannot fall.
      - text: The stress is larger, and the twist is smaller.
        why: The stress must balance the same torque on the same section, so it cannot rise.
  - name: same_twist
    ask: Suppose that the new shaft is twisted through the same angle as the old. How do its peak shear strain and its peak shear stress compare?
    why: The new metal has the {% if G_2 < G_1 %}smaller $G$, so it has less{% else %}larger $G$, so it has more{% endif %} stress at the same strain.
    shuffle: true
    choices:
      - text: The strain is the same, and the stress is larger.
        right: G_2 > G_1
        why: $\gamma = r\theta/L$ is geometry alone, and $\tau = G\gamma$ is larger where $G$ is larger.
      - text: The strain is the same, and the stress is smaller.
        right: G_2 < G_1
        why: $\gamma = r\theta/L$ is geometry alone, and $\tau = G\gamma$ is smaller where $G$ is smaller.
      - text: The strain is larger, and the stress is the same.
        why: The angle and the dimensions fix the strain, so it cannot rise. The stress follows $G$.
      - text: The strain is smaller, and the stress is the same.
        why: The angle and the dimensions fix the strain, so it cannot fall. The stress follows $G$.
