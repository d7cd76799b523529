title: Lateral-torsional buckling of rolled and equivalent welded sections
defaults: {clause: 6.3.2.3, source: steelsnakes, evidence: secondary}

rules:
  curve_LT_stated: {title: The model's own curve for lateral-torsional buckling, input: section.curve_LT, choices: [a0, a, b, c, d]}

  rolled_case:
    title: The curves for rolled and equivalent welded I sections are used in place of the general ones
    national: true
    formula: given(shape) and shape == 'I' and not given(curve_LT_stated) and (fabrication == 'rolled' or section_class <= 3)
    note: A welded section of class 4 is not taken as equivalent to a rolled one. A section's own curve_LT is a general curve.
    source: clausework
    evidence: primary
    examples:
      - {given: {shape: I, fabrication: rolled}, expect: true}
      - {given: {shape: I, fabrication: welded, section_class: 4}, expect: false}
      - {given: {shape: I, fabrication: rolled, curve_LT_stated: a}, expect: false}

  lambda_LT_0: {title: Slenderness up to which the curves for rolled sections stay at 1, national: true, parameter: 0.4}
  beta_LT: {title: Factor on the slenderness in the curves for rolled sections, national: true, parameter: 0.75}

  curve_LT_rolled:
    title: Curve for a rolled or equivalent welded section
    equation: Table 6.5
    national: true
    choices: [a0, a, b, c, d]
    cases:
      - {when: fabrication == 'rolled' and h <= 2 * b, formula: "'b'"}
      - {when: fabrication == 'rolled' or (fabrication == 'welded' and h <= 2 * b), formula: "'c'"}
      - {formula: "'d'"}
    examples:
      - {given: {fabrication: rolled, h: 300 mm, b: 150 mm}, expect: b}
      - {given: {fabrication: rolled, h: 330 mm, b: 160 mm}, expect: c}
      - {given: {fabrication: welded, h: 400 mm, b: 200 mm}, expect: c}
      - {given: {fabrication: welded, h: 600 mm, b: 200 mm}, expect: d}

  alpha_LT_rolled:
    title: Imperfection factor for a rolled or equivalent welded section
    equation: Table 6.3
    national: true
    table:
      rows_by: curve_LT_rolled
      rows: {a: 0.21, b: 0.34, c: 0.49, d: 0.76}

  Phi_LT_rolled:
    title: Auxiliary value of the curve for rolled sections
    equation: "6.57"
    formula: 0.5 * (1 + alpha_LT_rolled * (lambda_bar_LT - lambda_LT_0) + beta_LT * lambda_bar_LT^2)

  chi_LT_rolled:
    title: Reduction factor for a rolled or equivalent welded section
    equation: "6.57"
    cases:
      - when: lambda_bar_LT > lambda_LT_0
        formula: min(1 / (Phi_LT_rolled + sqrt(Phi_LT_rolled^2 - beta_LT * lambda_bar_LT^2)), 1, 1 / lambda_bar_LT^2)
      - formula: 1
    plot: {over: lambda_bar_LT, from: 0, to: 3, for_each: curve_LT_rolled}
    examples:
      - {given: {curve_LT_rolled: c, M_Rk: 189.01 kNm, M_cr: 113.9 kNm}, expect: 0.480, source: "sbe, MSB04 A.1"}
      - {given: {curve_LT_rolled: b, lambda_bar_LT: 2.5}, expect: 0.160}
      - {given: {lambda_bar_LT: 0.4}, expect: 1.000}

  k_c_loaded:
    title: Correction factor for a segment with a load across it
    equation: Table 6.6
    table:
      rows_by: diagram_seg
      columns_by: clamped_ends
      columns: [neither, one, both]
      rows:
        uniform: [0.94, 0.91, 0.90]
        concentrated: [0.86, 0.82, 0.77]

  k_c:
    title: Correction factor for the moment diagram
    equation: Table 6.6
    national: true
    cases:
      - {when: between_forks and diagram_seg == 'linear', formula: 1 / (1.33 - 0.33 * psi_seg)}
      - {when: between_forks and diagram_seg != 'other' and clamped_ends != 'other', formula: k_c_loaded}
      - {formula: 1}
    note: A segment that is none of those in the table gets the safe value 1.
    examples:
      - {given: {between_forks: true, diagram_seg: linear, psi_seg: 0}, expect: 0.752}
      - {given: {between_forks: true, diagram_seg: uniform, clamped_ends: neither}, expect: 0.940}
      - {given: {forked: true, braced: true}, expect: 1}

  f_LT:
    title: Modification factor for the moment diagram
    equation: "6.58"
    national: true
    formula: min(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_bar_LT - 0.8)^2), 1)
    examples:
      - {given: {k_c: 0.94, lambda_bar_LT: 1}, expect: 0.9724}
      - {given: {k_c: 0.94, lambda_bar_LT: 3}, expect: 1}

  chi_LT_mod:
    title: Reduction factor modified for the moment diagram
    equation: "6.58"
    formula: min(chi_LT_rolled / f_LT, 1, 1 / lambda_bar_LT^2)

  chi_LT_case:
    title: Reduction factor on the curves that the section calls for
    clause: 6.3.2
    cases:
      - {when: rolled_case, formula: chi_LT_mod}
      - {formula: chi_LT}
    examples:
      - {given: {rolled_case: true, curve_LT_rolled: b, lambda_bar_LT: 1, k_c: 0.94}, expect: 0.7195}
      - {given: {rolled_case: false, curve_LT: a, lambda_bar_LT: 1}, expect: 0.666}
