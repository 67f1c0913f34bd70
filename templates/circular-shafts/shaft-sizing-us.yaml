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
  {{ tau_allow }}, and one end may not twist more than {{ theta_allow }} against the other.
  The shaft is loaded in torsion only. One horsepower is 550 ft·lb/s, or 6.6 kip·in/s.

units: {mm: in, N*m: kip*in}

draw_if:
  - 1.5 [in] <= d <= 6 [in]
  - abs(d_strength - d_twist) > 0.04 * d

examples:
  - given: {P: 100 hp, N: 200 rpm, tau_allow: 7.5 ksi, theta_allow: 1 deg, L: 72 in, G: 11500 ksi}
    expect: {T: 31.513 kip*in, d_strength: 2.7763 in, d_twist: 3.2757 in, d: 3.2757 in}
