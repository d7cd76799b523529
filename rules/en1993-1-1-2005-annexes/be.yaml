format: 1
annex: be
of: en1993-1-1:2005
title: Belgium
description: Partial. It covers 3.2.1, 6.1 and 6.3.2.3, and not the normative Annex A.
sources:
  scia-runs:
    title: Runs of SCIA Engineer with NBN EN 1993-1-1 ANB:2018, in the validation of a public program
    url: https://github.com/LLE4000/DEV_Etudes_structure
  staad-be: {title: "STAAD.Pro help, D5.D.10.3"}
  staad-be-f:
    title: STAAD.Pro help, D5.D.10.5
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-A9781E73-B296-44E1-AAAB-17B596DEFBDC.html
defaults: {source: scia-runs, evidence: secondary}

keeps: {curve_LT_rolled: scia-runs, alpha_LT_rolled: scia-runs, k_c: staad-be-f, f_LT: staad-be-f}

not_covered:
  Annex A: The first method for interaction factors, which is normative in Belgium. Those of Annex B stand in for it.

rules:
  gamma_M0:
    parameter: 1.0
    remarks: [&partial {text: "this annex covers only 3.2.1, 6.1 and 6.3.2.3; other national choices are not applied"}]
  gamma_M1: {parameter: 1.0, remarks: [*partial]}

  f_y:
    table: {rows_by: grade, columns_by: t_max, file: product-standard-yield.csv}
    note: The annex takes the product standard's value, here that of EN 10025-2, or of EN 10025-3 for S420 and S460.
    examples:
      - {given: {grade: S235, t_max: 19 mm}, expect: 225 MPa}
      - {given: {grade: S355, t_max: 12.7 mm}, expect: 355 MPa}

  lambda_LT_0:
    parameter: 0.2
    note: This pair holds when M_cr counts the restraints, as the solver's does.
    source: staad-be
  beta_LT: {parameter: 1.0, source: staad-be}

  k_ip:
    remarks: &annex_A [{text: Annex A is normative in Belgium but is not covered; the interaction factors are from Annex B}]
  k_op: {remarks: *annex_A}
