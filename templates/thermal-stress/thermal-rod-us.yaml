format: 1
id: thermal-rod-us
title: A heated rod between walls, with and without a gap (US units)
extends: thermal-rod

given:
  L:       {from: 32, to: 96, step: 4, unit: in}
  delta_T: {from: 50, to: 160, step: 5, unit: °F}
  gap:     {from: 0.01, to: 0.05, step: 0.005, unit: in}
  stock:
    one_of:
      - {material: steel, E: 29000 ksi, alpha: 6.5e-6 1/°F}
      - {material: stainless steel, E: 28000 ksi, alpha: 9.6e-6 1/°F}
      - {material: brass, E: 15000 ksi, alpha: 10.6e-6 1/°F}
      - {material: bronze, E: 16000 ksi, alpha: 10e-6 1/°F}

units: {mm: in, MPa: ksi}

examples:
  - given: {L: 60 in, E: 29000 ksi, alpha: 6.5e-6 1/°F, delta_T: 100 °F, gap: 0.015 in}
    expect: {delta_free: 0.039 in, sigma_fixed: -18.85 ksi, sigma_gap: -11.6 ksi}
  - given: {L: 1.5 m, E: 200 GPa, alpha: 11.7e-6 1/K, delta_T: 80 K, gap: 0.5 mm}
    expect: {sigma_fixed: -187.2 MPa, sigma_gap: -120.53 MPa}
