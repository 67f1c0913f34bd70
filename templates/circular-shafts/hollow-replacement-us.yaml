format: 1
id: hollow-replacement-us
title: Replacing a solid shaft with an equally strong tube, in US units
extends: hollow-replacement

given:
  d: {from: 1.25, to: 8, step: 0.25, unit: in}

units: {mm: in, mm^2: in^2}

examples:
  - given: {d: 3 in, k: 0.5}
    expect: {d_o: 3.0652 in, d_i: 1.5326 in, saving: 21.703 %}
