format: 1
annex: fi
of: en1993-1-1:2005
title: Finland
description: Partial. It covers 6.1 and 6.3.2.3.
sources:
  staad-fi-factors:
    title: STAAD.Pro help, D5.D.7.2
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-0C5B6D9C-97D3-4C95-AA50-D02F2F7390E2.html
  staad-fi:
    title: STAAD.Pro help, D5.D.7.4
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v11/en/GUID-80C2F255-0F42-49B2-909A-BB9669C26A8A.html
  staad-fi-interaction:
    title: STAAD.Pro help, D5.D.7.7
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v11/en/GUID-59BF70FE-5903-45BB-A97D-519918057A69.html
defaults: {evidence: secondary}

keeps: {curve_LT_rolled: staad-fi, k_ip: staad-fi-interaction, k_op: staad-fi-interaction}

rules:
  gamma_M0:
    parameter: 1.0
    remarks: [&partial {text: this annex covers only 6.1 and 6.3.2.3; other national choices are not applied}]
    source: staad-fi-factors
  gamma_M1: {parameter: 1.0, remarks: [*partial], source: staad-fi-factors}

  rolled_case:
    formula: >-
      given(shape) and shape == 'I' and not given(curve_LT_stated) and h < 3.1 * b
      and (fabrication == 'rolled' or section_class <= 3)
    note: Below h/b = 3.1 the annex's curves are those of Table 6.5. From there on it takes the general ones.
    source: staad-fi
    examples:
      - {given: {shape: I, fabrication: rolled, h: 600 mm, b: 220 mm}, expect: true}
      - {given: {shape: I, fabrication: rolled, h: 620 mm, b: 200 mm}, expect: false}

  lambda_LT_0:
    table: {rows_by: fabrication, rows: {"rolled, hot-finished, cold-formed": 0.4, welded: 0.2}}
    source: staad-fi
    examples: [{given: {fabrication: welded}, expect: 0.200}]
  beta_LT:
    table: {rows_by: fabrication, rows: {"rolled, hot-finished, cold-formed": 0.75, welded: 1.0}}
    source: staad-fi
    examples: [{given: {fabrication: welded}, expect: 1.00}]

  f_LT:
    parameter: 1.0
    note: No gain is taken from the moment diagram, which is on the safe side of equation 6.58.
    evidence: unverified

  chi_LT_rolled:
    plot: {over: lambda_bar_LT, from: 0, to: 3, for_each: curve_LT_rolled, given: {fabrication: rolled}}
