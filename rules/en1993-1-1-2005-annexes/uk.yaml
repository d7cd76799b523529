format: 1
annex: uk
of: en1993-1-1:2005
title: United Kingdom
description: Partial. It covers 3.2.1, 5.3.2, 6.1, 6.3.2.3 and the factor eta of EN 1993-1-5.
sources:
  blue-book:
    title: Steel for Life Blue Book, explanatory notes, section 5
    url: https://www.steelforlifebluebook.co.uk/explanatory-notes/ec3-ukna/introduction-resistance-tables/
  readle:
    title: Steel Grades to Eurocodes, with the tables of EN 10025
    url: https://readle.co.uk/references/steel-grades-eurocodes.php
  steelcalculator:
    title: UK steel properties, with the yield strengths of S420 and S460
    url: https://steelcalculator.app/uk-steel-properties/
  staad-uk:
    title: STAAD.Pro help, D5.D.5.3
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-9A74802F-CDB8-466B-A6B9-DF8903F49337.html
  staad-uk-f:
    title: STAAD.Pro help, D5.D.5.5
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-7083FA58-BD41-4312-BA47-FE14D0333AFC.html
  uk-na-1-5:
    title: UK annex to EN 1993-1-5, NA.2.4, as quoted in a public program
  oasys:
    title: GSA manual, EN 1993 National Annexes
    authors: Oasys
    url: https://docs.oasys-software.com/structural/gsa/references/national-annexes-ec3
defaults: {evidence: secondary}

requires:
  in plane: [U_bow, U_sway_member, U_equivalent_member, U_eigenmode]

keeps: {alpha_LT: oasys, alpha_LT_rolled: oasys, f_LT: staad-uk-f, k_ip: oasys, k_op: oasys}

rules:
  gamma_M0:
    parameter: 1.0
    remarks:
      - &partial {text: "this annex covers only 3.2.1, 5.3.2, 6.1, 6.3.2.3 and eta; other national choices are not applied"}
    source: blue-book
  gamma_M1: {parameter: 1.0, remarks: [*partial], source: blue-book}

  f_y:
    table: {rows_by: grade, columns_by: t_max, file: product-standard-yield.csv}
    note: The annex takes the product standard's value, here that of EN 10025-2, or of EN 10025-3 for S420 and S460.
    source: blue-book
    examples:
      - {given: {grade: S355, t_max: 16 mm}, expect: 355 MPa}
      - {given: {grade: S355, t_max: 19 mm}, expect: 345 MPa}
      - {given: {grade: S235, t_max: 40 mm}, expect: 225 MPa, source: readle}
      - {given: {grade: S450, t_max: 63 mm}, expect: 410 MPa, source: readle}
      - {given: {grade: S460, t_max: 80 mm}, expect: 410 MPa, source: steelcalculator}
      - {given: {grade: S355, t_max: 151 mm}, expect: out_of_range}

  eta_shear: {parameter: 1.0, source: uk-na-1-5}

  lambda_bar_pinned:
    title: Relative slenderness of the span as a pin-ended strut
    clause: 5.3.2(3)b
    formula: L / pi * sqrt(N_Rk / EI)
    source: clausework
    evidence: primary

  bow_elastic:
    formula: max(alpha * (lambda_bar_pinned - lambda_0), 0) * M_Rk / N_Rk / L
    note: The bow is worked back from the buckling curve, so a pin-ended strut reaches its resistance at N_b,Rd.
    evidence: unverified
    examples:
      - {given: {curve: b, lambda_bar_pinned: 1.2, M_Rk: 50 kNm, N_Rk: 2500 kN, L: 4 m}, expect: 0.001700}
      - {given: {curve: b, lambda_bar_pinned: 0.1, M_Rk: 50 kNm, N_Rk: 2500 kN, L: 4 m}, expect: 0}

  e_0:
    remarks:
      - text: the UK annex does not permit 5.3.2(11) for buildings (unverified), so the eigenmode method comes last

  U_eigenmode:
    note: That the annex permits the method at all is not confirmed.
    evidence: unverified

  rolled_case:
    formula: >-
      given(shape) and shape == 'I' and not given(curve_LT_stated)
      and (fabrication == 'rolled' or (section_class <= 3 and h <= 3.1 * b))
    note: The annex has no curve for a welded section with h/b above 3.1, which therefore takes the general one.
    source: staad-uk
    examples:
      - {given: {shape: I, fabrication: rolled}, expect: true}
      - {given: {shape: I, fabrication: welded, section_class: 3, h: 620 mm, b: 200 mm}, expect: true}
      - {given: {shape: I, fabrication: welded, section_class: 3, h: 700 mm, b: 200 mm}, expect: false}

  lambda_LT_0:
    table: {rows_by: fabrication, rows: {"rolled, hot-finished, cold-formed": 0.4, welded: 0.2}}
    source: staad-uk
    examples: [{given: {fabrication: welded}, expect: 0.200}]
  beta_LT:
    table: {rows_by: fabrication, rows: {"rolled, hot-finished, cold-formed": 0.75, welded: 1.0}}
    source: staad-uk
    examples: [{given: {fabrication: welded}, expect: 1.00}]

  curve_LT_rolled:
    table:
      rows_by: fabrication
      columns_by: h / b
      columns: [up to 2, up to 3.1, over 3.1]
      rows:
        rolled, hot-finished: ["'b'", "'c'", "'d'"]
        welded, cold-formed: ["'c'", "'d'", "-"]
    source: staad-uk
    examples:
      - {given: {fabrication: rolled, h: 600 mm, b: 220 mm}, expect: c}
      - {given: {fabrication: rolled, h: 1000 mm, b: 300 mm}, expect: d}
      - {given: {fabrication: welded, h: 400 mm, b: 200 mm}, expect: c}

  alpha_cr_diagram:
    title: Critical load factor of the segment for its moment diagram, as if the loads acted at the shear centre
    clause: 6.3.2.3
    solver: alpha_cr_op_M
    using: {EI_lateral: EI_lateral / 1000, GI_t: 1000 * GI_t, EI_w: 1000 * EI_w}
    note: >-
      This scaling leaves the critical moment of loads at the shear centre as it is, and divides the effect of their
      height by 1000.
  C_1:
    title: Gain in the critical moment from the moment diagram
    clause: 6.3.2.3
    formula: max(alpha_cr_diagram * M_Ed_segment / M_cr_any_diagram, 1)
    note: It depends neither on the height of the loads nor on an M_cr that the user brings.
    source: clausework

  k_c:
    cases:
      - {when: not between_forks, formula: 1}
      - {when: given(C_1), formula: 1 / sqrt(C_1)}
      - {when: diagram_seg == 'linear', formula: 1 / (1.33 - 0.33 * psi_seg)}
      - {when: diagram_seg != 'other' and clamped_ends != 'other', formula: k_c_loaded}
      - {formula: 1}
    note: Where the user brings the forces, the solver has no C_1 and Table 6.6 stands in.
    source: staad-uk-f
    examples:
      - {given: {between_forks: false}, expect: 1}
      - {given: {between_forks: true, C_1: 2.65}, expect: 0.614}
      - {given: {between_forks: true, diagram_seg: linear, psi_seg: 0}, expect: 0.752}
      - {given: {between_forks: true, diagram_seg: uniform, clamped_ends: neither}, expect: 0.940}
      - {given: {between_forks: true, diagram_seg: other}, expect: 1}

  chi_LT_rolled:
    plot: {over: lambda_bar_LT, from: 0, to: 3, for_each: curve_LT_rolled, given: {fabrication: rolled}}
