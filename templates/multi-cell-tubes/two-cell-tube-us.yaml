format: 1
id: two-cell-tube-us
title: Torsion of a two-cell tube, in US units
extends: two-cell-tube

given:
  T:     {from: 3, to: 15, step: 0.5, unit: kip*in}
  h:     {from: 1.5, to: 3.5, step: 0.5, unit: in}
  b_1:   {from: 1.25, to: 2.5, step: 0.25, unit: in}
  b_2:   {from: 2.5, to: 4.5, step: 0.5, unit: in}
  t_1:   {one_of: [0.05, 0.06, 0.08, 0.1], unit: in}
  t_2:   {one_of: [0.05, 0.06, 0.08, 0.1], unit: in}
  t_web: {one_of: [0.06, 0.08, 0.1, 0.125], unit: in}
  G:     3800 ksi

units: {mm^2: in^2, N/mm: lb/in, MPa: psi, deg/m: deg/ft}

examples:
  # Worked in fractions: a_1 = 80, a_2 = 220 and a_12 = 20, so q_2 / q_1 = 9/13.
  - given: {T: 12 kip*in, h: 2 in, b_1: 2 in, b_2: 4 in, t_1: 0.1 in, t_2: 0.05 in, t_web: 0.1 in, G: 3800 ksi}
    expect: {q_1: 629.03 lb/in, q_2: 435.48 lb/in, tau_web: 1935.5 psi, tau_max: 8709.7 psi, twist: 0.94115 deg/ft}
