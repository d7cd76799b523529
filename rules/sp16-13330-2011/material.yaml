title: Steel and working conditions
defaults: {clause: "6.1", source: clausework, evidence: primary}

rules:
  grade:
    title: Steel grade
    input: material.grade
    choices: [C245, C255, C345, S235, S275, S355, S420, S460]
    note: The European grades are known as steel, but need their R_y.

  R_y_table:
    title: Design yield strength by grade and thickness
    clause: Table V.5
    unit: MPa
    table:
      rows_by: grade
      columns_by: t_max
      columns: [up to 10 mm, up to 16 mm, up to 20 mm, up to 40 mm, up to 60 mm, up to 80 mm]
      rows:
        C245: [240 MPa, 240 MPa, 240 MPa, "-", "-", "-"]
        C255: [240 MPa, 240 MPa, 240 MPa, 230 MPa, "-", "-"]
        C345: [320 MPa, 320 MPa, 320 MPa, 300 MPa, 280 MPa, 280 MPa]
    source: programs
    evidence: secondary
    examples:
      - {given: {grade: С345, t_max: 20 mm}, expect: 320 MPa}
      - {given: {grade: C345, t_max: 21 mm}, expect: 300 MPa}
      - {given: {grade: C245, t_max: 21 mm}, expect: out_of_range}

  R_y:
    title: Design yield strength
    unit: MPa
    input: material.R_y
    cases:
      - when: given(grade) and not grade in ('S235', 'S275', 'S355', 'S420', 'S460')
        formula: R_y_table
      - missing: give the material's R_y, or a Russian grade such as C345
    examples:
      - {given: {grade: C255, t_max: 30 mm}, expect: 230 MPa}
      - {given: {grade: S355}, expect: missing}

  E:
    title: Modulus of elasticity
    unit: GPa
    input: material.E
    cases:
      - when: given(grade) or (given(R_y) and not (given(graded) and graded))
        formula: 206 GPa
      - missing: SP 16 is for steel, and the material is not a steel that it knows; if it is steel, give E and R_y
    source: staad
    evidence: secondary
    examples:
      - {given: {grade: C345}, expect: 206 GPa}
      - {given: {graded: true, R_y: 200 MPa}, expect: missing}

  G: {title: Shear modulus, unit: GPa, input: material.G, formula: E / 2.6, note: Poisson's ratio is 0.3.}
  density: {title: Density of steel, unit: kg/m3, input: material.density, parameter: 7850 kg/m3}

  gamma_c:
    title: Factor for working conditions
    clause: Table 1
    input: given
    cases:
      - missing: "give the factor for working conditions of Table 1, as in set: {gamma_c: 0.9}"
    examples: [{expect: missing}]

  R_steel:
    title: Design yield strength of a material that the code is for
    unit: MPa
    applies: {when: E >= 190 GPa and E <= 220 GPa, otherwise: "SP 16 does not apply: the material is not steel"}
    formula: R_y
    examples: [{given: {E: 70 GPa, R_y: 200 MPa}, expect: not_applicable}]

  R_d:
    title: Design yield strength under the working conditions
    clause: Table 1
    unit: MPa
    valid: {when: gamma_c > 0 and gamma_c <= 1.2, otherwise: gamma_c must lie above 0 and not above 1.2}
    formula: R_steel * gamma_c
    source: kostina, Appendix 1
    evidence: secondary
    examples:
      - {given: {R_y: 320 MPa, gamma_c: 0.9}, expect: 288 MPa}
      - {given: {R_y: 320 MPa, gamma_c: 9}, expect: out_of_range}

  root_strain: {title: Root of the design yield strain, formula: sqrt(R_steel / E)}

  strength_in_use: {formula: R_y, source: clausework, evidence: secondary}
  strength_unread:
    required: {when: not given(material_R_y), otherwise: the material states R_y}
    formula: material_f_y
    source: clausework
    evidence: secondary
  U_stated_strength:
    check: {limit_state: input, method: stated_strength, quiet: true, unless_passes_with: {R_y: strength_lowered}}
    remarks: {when: given(material_f_y), text: "the material's f_y is not read; this code takes R_y, or else the grade"}
