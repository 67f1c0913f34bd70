format: 1
id: shaft-sizing-us
title: Sizing a solid shaft for strength and stiffness, in US units
extends: shaft-sizing

given:
  P: {from: 20, to: 250, step: 10, unit: hp}
  L: {from: 36, to: 144, step: 12, unit: in}
  stock:
    one_of:
      - {material: mild steel, G: 11500 ksi, tau_allow: 6 ksi}
      - {material: mild steel, G: 11500 ksi, tau_allow: 7.5 ksi}
      - {material: alloy steel, G: 11400 ksi, tau_allow: 9 ksi}
      - {material: alloy steel, G: 11400 ksi, tau_allow: 11 ksi}
      - {material: stainless steel, G: 11000 ksi, tau_allow: 6.5 ksi}
      - {material: bronze, G: 6000 ksi, tau_allow: 5 ksi}

statement: |
  A motor delivers {{ P }} at {{ N }} to a gear through a solid {{ material }} shaft
  ($G$ = {{ G }}) that is {{ L }} long. The shear stress in the shaft may not exceed
  {{ tau_allow }}, and one end may not twist more than {{ theta_allow }} relative to the other.
  The shaft is loaded in torsion only. Do not round any diameter up to a stock size.
  One horsepower is 550 ft·lb/s, or 6.6 kip·in/s.

# The steps of shaft-sizing, with the conversion of horsepower shown.
steps:
  - why: Put the speed in radians a second. One revolution is $2\pi$ radians, and a minute is 60 s.
    let: omega = N
    unit: rad/s
  - why: >-
      Power is torque times angular speed. One horsepower is 6.6 kip·in/s, so here
      $P$ = {{ P | to("kip*in/s") }}.
    let: T = torque_from_power(P, omega)
    unit: kip*in
  - why: >-
      The shear stress peaks at the surface, where $\tau = 16T/(\pi d^3)$. Set it to the limit
      and solve for the diameter.
    let: d_strength = diameter_for_stress(T, tau_allow)
    unit: in
  - why: >-
      The twist is $\theta = TL/(GJ)$ with $J = \pi d^4/32$. Set it to the limit, in radians,
      and solve for the diameter.
    let: d_twist = diameter_for_twist(T, L, G, theta_allow)
    unit: in
  - why: >-
      The shaft must meet both limits, so the larger diameter decides. Here the
      {% if d_strength > d_twist %}stress{% else %}twist{% endif %} limit governs.
    let: d = max(d_strength, d_twist)
    unit: in

draw_if:
  - 1.5 [in] <= d <= 6 [in]
  - abs(d_strength - d_twist) > 0.04 * d

examples:
  - given: {P: 100 hp, N: 200 rpm, tau_allow: 7.5 ksi, theta_allow: 1 deg, L: 72 in, G: 11500 ksi}
    expect: {T: 31.513 kip*in, d_strength: 2.7763 in, d_twist: 3.2757 in, d: 3.2757 in}
