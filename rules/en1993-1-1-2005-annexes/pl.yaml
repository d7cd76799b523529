format: 1
annex: pl
of: en1993-1-1:2005
title: Poland
description: Partial. It covers 6.1 and 6.3.2.3.
sources:
  staad-pl: {title: "STAAD.Pro help, D5.D.8"}
  staad-pl-curves:
    title: STAAD.Pro help, D5.D.8.4
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v11/en/GUID-3B18C54A-0B6C-4553-8E1B-717E63834082.html
  staad-pl-f:
    title: STAAD.Pro help, D5.D.8.6
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/ja/GUID-F87C5244-9564-4B1C-8BAB-2A6F052647D4.html
defaults: {source: staad-pl, evidence: secondary}

keeps: {lambda_LT_0: staad-pl-curves, beta_LT: staad-pl-curves, curve_LT_rolled: staad-pl-curves, f_LT: staad-pl-f}

rules:
  gamma_M0:
    parameter: 1.0
    remarks: [&partial {text: this annex covers only 6.1 and 6.3.2.3; other national choices are not applied}]
  gamma_M1: {parameter: 1.0, remarks: [*partial]}

  k_c:
    formula: sqrt(C_mLT)
    note: The source takes k_c from C_mLT of Table B.3. Its text has lost the root sign, which is recalled and the safer reading.
    source: staad-pl-f
    evidence: unverified
    examples: [{given: {between_forks: true, diagram_seg: linear, psi_seg: 0}, expect: 0.775}]
