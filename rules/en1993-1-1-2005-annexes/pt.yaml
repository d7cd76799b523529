format: 1
annex: pt
of: en1993-1-1:2005
title: Portugal
description: Partial. It covers 3.2.1, 6.1 and 6.3.2.3.
sources:
  steel-frames:
    title: Steel_Frames, a public program, in its list of values checked against NP EN 1993-1-1:2010
    url: https://github.com/philosadelphos/Steel_Frames
  readle:
    title: Steel Grades to Eurocodes, with the tables of EN 10025
    url: https://readle.co.uk/references/steel-grades-eurocodes.php
  steelcalculator:
    title: UK steel properties, with the yield strengths of S420 and S460
    url: https://steelcalculator.app/uk-steel-properties/
defaults: {source: steel-frames, evidence: secondary}

rules:
  gamma_M0:
    parameter: 1.0
    remarks: [&partial {text: "this annex covers only 3.2.1, 6.1 and 6.3.2.3; other national choices are not applied"}]
  gamma_M1: {parameter: 1.0, remarks: [*partial]}

  f_y:
    table: {rows_by: grade, columns_by: t_max, file: product-standard-yield.csv}
    note: The annex takes the product standard's value, here that of EN 10025-2, or of EN 10025-3 for S420 and S460.
    source: readle
    examples:
      - {given: {grade: S275, t_max: 17 mm}, expect: 265 MPa}
      - {given: {grade: S420, t_max: 17 mm}, expect: 400 MPa, source: steelcalculator}

  rolled_case:
    parameter: false
    note: The annex sets lambda_LT_0 = 0.2 and beta = 1, which gives the general curves.
  lambda_LT_0: {parameter: 0.2}
  beta_LT: {parameter: 1.0}
