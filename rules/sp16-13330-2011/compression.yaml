title: Central compression
defaults: {clause: 7.1.3, source: programs, evidence: secondary}

rules:
  type_about_y:
    title: Type of section for buckling about the section's y axis
    clause: Table 7
    choices: [a, b, c]
    cases:
      - when: not given(shape)
        formula: "'c'"
        remark: &worst the section is given by properties, so the lowest curve, type c, is taken
      - {when: "shape in ('tube', 'RHS')", formula: "'a'"}
      - {when: shape == 'I' and given(fabrication) and fabrication == 'rolled' and h > 500 mm, formula: "'a'"}
      - {formula: "'b'"}
    examples:
      - {expect: c}
      - {given: {shape: tube}, expect: a}
      - {given: {shape: I, fabrication: rolled, h: 600 mm}, expect: a}
      - {given: {shape: I, fabrication: rolled, h: 500 mm}, expect: b}
  type_about_z:
    title: Type of section for buckling about the section's z axis
    clause: Table 7
    choices: [a, b, c]
    cases:
      - {when: not given(shape), formula: "'c'", remark: *worst}
      - {when: "shape in ('tube', 'RHS')", formula: "'a'"}
      - {when: shape == 'I', formula: type_weak_I}
      - {formula: "'b'"}
    examples:
      - {expect: c}
      - {given: {shape: RHS}, expect: a}
      - {given: {shape: I}, expect: b}
      - {given: {shape: rectangle}, expect: b}
  type_weak_I:
    title: Type of an I section about its weak axis
    clause: Table 7
    choices: [a, b, c]
    formula: "'b'"
    source: kostina, Appendix 1

  section_type:
    title: Type of section in the plane
    clause: Table 7
    choices: [a, b, c]
    table: {rows_by: axis, rows: {y: type_about_y, z: type_about_z}}
    examples: [{given: {axis: y, shape: I}, expect: b}]
  section_type_y:
    title: Type of section out of the plane
    clause: Table 7
    choices: [a, b, c]
    table: {rows_by: axis, rows: {y: type_about_z, z: type_about_y}}
    examples: [{given: {axis: y, shape: tube}, expect: a}]

  alpha:
    title: First constant of the curve
    clause: Table 7
    table: {rows_by: section_type, rows: {a: 0.03, b: 0.04, c: 0.04}}
  beta:
    title: Second constant of the curve
    clause: Table 7
    table: {rows_by: section_type, rows: {a: 0.06, b: 0.09, c: 0.14}}
  lambda_elastic:
    title: Slenderness above which the elastic cap holds
    table: {rows_by: section_type, rows: {a: 3.8, b: 4.4, c: 5.8}}
  lambda_plateau:
    title: Slenderness below which there is no reduction
    table: {rows_by: section_type, rows: {a: 0.4, b: 0.4, c: 0.4}}
    source: kostina, Appendix 1

  delta:
    title: Auxiliary value of the curve
    equation: "9"
    formula: 9.87 * (1 - alpha + beta * lambda_bar) + lambda_bar^2
    source: kostina, Appendix 1
    examples: [{given: {section_type: b, lambda_bar: 1.976}, expect: 15.135}]
  phi_curve:
    title: Stability factor by the curve alone
    equation: "8"
    formula: 0.5 * (delta - sqrt(delta^2 - 39.48 * lambda_bar^2)) / lambda_bar^2
    source: kostina, Appendix 1

  phi:
    title: Stability factor in central compression
    valid: {when: lambda_bar >= 0, otherwise: a slenderness cannot be negative}
    cases:
      - {when: lambda_bar < lambda_plateau, formula: 1}
      - {when: lambda_bar > lambda_elastic, formula: "min(phi_curve, 7.6 / lambda_bar^2)"}
      - {formula: "min(phi_curve, 1)"}
    plot: {over: lambda_bar, from: 0, to: 9, for_each: section_type}
    examples:
      - {given: {section_type: c, lambda_bar: 0.3}, expect: 1}
      - {given: {section_type: a, lambda_bar: 1}, expect: 0.968}
      - {given: {section_type: b, lambda_bar: 1}, expect: 0.948}
      - {given: {section_type: c, lambda_bar: 1}, expect: 0.901}
      - {given: {section_type: a, lambda_bar: 3}, expect: 0.704}
      - {given: {section_type: b, lambda_bar: 3}, expect: 0.643}
      - {given: {section_type: c, lambda_bar: 3}, expect: 0.562}
      - {given: {section_type: a, lambda_bar: 5}, expect: 0.304}
      - {given: {section_type: b, lambda_bar: 5}, expect: 0.304}
      - {given: {section_type: c, lambda_bar: 5}, expect: 0.289}

  phi_y:
    title: Stability factor in central compression, out of the plane
    like: phi
    with: {lambda_bar: lambda_bar_y, section_type: section_type_y}

  n_x:
    title: Compression over the resistance to central buckling in the plane
    equation: "7"
    formula: N_member_span / (phi * A * R_d)
    source: kostina, Appendix 1
  n_y:
    title: Compression over the resistance to central buckling out of the plane
    equation: "7"
    formula: N_member_segment / (phi_y * A * R_d)
    source: kostina, Appendix 1
