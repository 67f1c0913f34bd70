format: 1
id: warping-in-torsion
title: Saint-Venant's picture of a twisted bar
topic: non-circular-sections
difficulty: 3
minutes: 4

given:
  solid: {one_of: [square, ellipse, regular hexagon, equilateral triangle]}
  thin: {one_of: [channel, I section, round tube with a lengthwise slit]}

statement: |
  Long, straight, elastic bars of various uniform sections are twisted by torques at their ends.
  Each is of one isotropic material, and nothing holds its ends against moving along its axis.

steps:
  - why: >-
      If sections stayed plane, the shear stress would act at right angles to the radius. A free
      surface needs it to run along the outline. Only circles about the axis meet both demands.
  - why: >-
      Saint-Venant therefore let each section turn as a rigid outline and also warp along the axis.
      Every section warps alike, so no fibre changes length and no normal stress arises.

parts:
  - name: plane_sections
    ask: Which of these sections stay plane as the bar twists?
    choices:
      - text: A solid circle
        right: true
        why: Stress at right angles to the radius already follows this outline, so no warping is needed.
      - text: A closed round tube of uniform wall
        right: true
        why: Both of its outlines are circles about the axis.
      - text: A solid {{ solid }}
        why: Its outline is not at right angles to the radius all round, so it must warp to keep its surface free.
      - text: A thin {{ thin }}
        why: Its walls slide along the axis as it twists. Open sections like this warp a great deal.
  - name: assumptions
    ask: What does Saint-Venant's theory assume, whatever the shape of the section?
    choices:
      - text: Seen along the axis, each section turns without changing shape.
        right: true
        why: The movement within the section's plane is a rigid rotation, as in a round bar.
      - text: Every section along the bar warps by the same amounts.
        right: true
        why: The warping depends on the place in the section, but not on the distance along the bar.
      - text: The shear stress is in proportion to the distance from the axis.
        why: That holds only for round sections. The corners of a square are furthest out, and have no stress.
      - text: Normal stresses along the axis carry a part of the torque.
        why: With free warping there are none. Besides, a force parallel to the axis has no moment about it.
