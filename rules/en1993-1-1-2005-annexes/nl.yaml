format: 1
annex: nl
of: en1993-1-1:2005
title: Netherlands
description: Partial. It covers 6.1 and 6.3.2.3.
sources:
  staad-nl: {title: "STAAD.Pro help, D5.D.3.7"}
defaults: {evidence: unverified}

keeps: {lambda_LT_0: staad-nl, beta_LT: staad-nl, curve_LT_rolled: staad-nl, k_c: staad-nl}

rules:
  gamma_M0:
    parameter: 1.0
    remarks: [&partial {text: this annex covers only 6.1 and 6.3.2.3; other national choices are not applied}]
  gamma_M1: {parameter: 1.0, remarks: [*partial]}
