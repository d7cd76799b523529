format: 1
annex: fr
of: en1993-1-1:2005
title: France
description: Partial. It covers 6.1 and 6.3.2.3.
sources:
  staad-fr: {title: "STAAD.Pro help, D5.D.6"}
  staad-fr-f:
    title: STAAD.Pro help, D5.D.6.5
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-D4C274E8-6F64-4CF8-836F-50836DBEABBC.html
defaults: {source: staad-fr, evidence: secondary}

keeps: {k_c: staad-fr-f, f_LT: staad-fr-f}

not_covered:
  Annex A: The first method for interaction factors, which France recommends. Those of Annex B stand in for it.

rules:
  gamma_M0:
    parameter: 1.0
    remarks: [&partial {text: this annex covers only 6.1 and 6.3.2.3; other national choices are not applied}]
  gamma_M1: {parameter: 1.0, remarks: [*partial]}

  k_ip:
    remarks: &annex_A [{text: "the French annex recommends Annex A, which is not covered; the interaction factors are from Annex B"}]
  k_op: {remarks: *annex_A}

  beta_LT: {parameter: 1.0}

  lambda_LT_0:
    cases:
      - {when: given(shape) and shape != 'I', formula: 0.2}
      - {when: fabrication == 'rolled', formula: 0.2 + 0.1 * b / h}
      - {formula: 0.3 * b / h}
    examples:
      - {given: {shape: RHS}, expect: 0.200}
      - {given: {fabrication: rolled, h: 400 mm, b: 180 mm}, expect: 0.245}
      - {given: {fabrication: welded, h: 600 mm, b: 200 mm}, expect: 0.100}

  alpha_LT_rolled:
    cases:
      - {when: fabrication == 'rolled', formula: "max(0.4 - 0.2 * b / h * lambda_bar_LT^2, 0)"}
      - {formula: "max(0.5 - 0.25 * b / h * lambda_bar_LT^2, 0)"}
    examples:
      - {given: {fabrication: rolled, h: 400 mm, b: 180 mm, lambda_bar_LT: 1}, expect: 0.310}
      - {given: {fabrication: welded, h: 400 mm, b: 200 mm, lambda_bar_LT: 1}, expect: 0.375}
      - {given: {fabrication: rolled, h: 300 mm, b: 300 mm, lambda_bar_LT: 2}, expect: 0}

  chi_LT_rolled:
    plot: {over: lambda_bar_LT, from: 0, to: 3, given: {fabrication: rolled, h: 400 mm, b: 180 mm}}
