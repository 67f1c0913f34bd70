format: 1
id: tensor-rank
title: The rank of a tensor
topic: stress-and-strain
difficulty: 1
minutes: 2

given:
  subject:
    one_of:
      - {quantity: the temperature at a point, rank: 0}
      - {quantity: the strain energy per unit volume at a point, rank: 0}
      - {quantity: the change of volume per unit volume at a point, rank: 0}
      - {quantity: the displacement of a point, rank: 1}
      - {quantity: the traction on one given plane through a point, rank: 1}
      - {quantity: the body force per unit volume at a point, rank: 1}
      - {quantity: the state of stress at a point, rank: 2}
      - {quantity: the state of strain at a point, rank: 2}
      - {quantity: the elastic stiffness that links the whole state of stress to the whole state of strain, rank: 4}

implied: [rank]

statement: |
  Quantities in solid mechanics are classed by their rank, or order, as tensors. Consider
  **{{ quantity }}** in a three-dimensional solid.

parts:
  - name: order
    ask: What is the rank of this quantity?
    shuffle: true
    choices:
      - text: Rank 0
        right: rank = 0
        why: Rank 0 is a scalar, such as temperature or energy. It is the same however the axes are turned.
      - text: Rank 1
        right: rank = 1
        why: Rank 1 is a vector, such as a displacement, a force, or the traction on one plane. It has one direction.
      - text: Rank 2
        right: rank = 2
        why: Rank 2 links two directions, as stress links a plane's normal to the traction on it. Strain is the same.
      - text: Rank 3
        why: Rank 3 links a vector to a tensor of rank 2. Plain elasticity needs no such quantity.
      - text: Rank 4
        right: rank = 4
        why: Rank 4 links two tensors of rank 2, as the elastic stiffness links stress to strain.
  - name: components
    ask: How many components does this quantity have, before any symmetry is used to reduce the count?
    shuffle: true
    why: In three dimensions each index takes three values, so a tensor of rank $n$ has $3^n$ components.
    choices:
      - {text: One, right: rank = 0, why: A scalar is a single number.}
      - {text: Three, right: rank = 1, why: A vector has one component for each axis.}
      - {text: Six, why: Stress and strain have six independent components only once their symmetry is used.}
      - {text: Nine, right: rank = 2, why: A tensor of rank 2 fills a matrix of three rows and three columns.}
      - {text: Eighty-one, right: rank = 4, why: The stiffness links each of nine stresses to each of nine strains.}
