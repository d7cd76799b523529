format: 1
pack: sp16.13330:2017
title: SP 16.13330.2017
description: >-
  Steel structures, as amended. It has new design strengths, a lower curve for I sections about their weak axis, a
  longer plateau, a lower limit on the factor c, and a new factor for unbraced beams.
extends: sp16.13330:2011
defaults: {source: opencs, evidence: secondary}

rules:
  grade:
    choices: [C245, C255, C345, C355, S235, S275, S355, S420, S460]

  R_y_table:
    table:
      rows_by: grade
      columns_by: t_max
      columns: [up to 10 mm, up to 16 mm, up to 20 mm, up to 40 mm, up to 60 mm, up to 80 mm]
      rows:
        C245: [240 MPa, 240 MPa, 240 MPa, 230 MPa, "-", "-"]
        C255: [250 MPa, 240 MPa, 240 MPa, 230 MPa, "-", "-"]
        C345: [340 MPa, 320 MPa, 320 MPa, 300 MPa, "-", "-"]
        C355: [350 MPa, 350 MPa, 340 MPa, 340 MPa, 330 MPa, "-"]
    remarks:
      - when: not (I_section and given(fabrication) and fabrication == 'rolled')
        text: R_y is that of rolled sections; plates and tubes have a table of their own, so give R_y if it is lower
    source: programs
    examples:
      - {given: {grade: С345, t_max: 10 mm}, expect: 340 MPa}
      - {given: {grade: C355, t_max: 21 mm}, expect: 340 MPa}
      - {given: {grade: C345, t_max: 41 mm}, expect: out_of_range}

  type_weak_I:
    formula: "'c'"
    examples: [{expect: c}]

  lambda_plateau:
    table: {rows_by: section_type, rows: {a: 0.6, b: 0.6, c: 0.4}}
    note: For type c the curve itself reaches 1 a little below 0.4.
    source: programs
    examples: [{given: {section_type: b}, expect: 0.600}]

  c_bounded:
    cases:
      - {when: m_x <= 20, formula: "max(c_formula, 0.3)"}
      - {formula: c_formula}
    note: Above an eccentricity of 20 the member is a beam, and the limit is not taken.
    examples:
      - {given: {m_x: 6, c_formula: 0.2}, expect: 0.300}
      - {given: {m_x: 30, c_formula: 0.05}, expect: 0.0500}

  psi_free:
    formula: 1.13 * (sqrt(0.95 * alpha_b / 1.54 + 6.09 * 0.46^2 + 5.78) - 2.47 * 0.46)
    valid: {when: alpha_b >= 0.154 and alpha_b <= 616, otherwise: the torsion parameter lies outside the table}
    note: A beam without restraints takes the torsion parameter without its factor of 1.54.
    examples: [{given: {alpha_b: 15.4}, expect: 3.316}]

  gamma_s:
    remarks: {text: "the factor on the system's stability is that of 2011, and was not looked up for 2017"}
