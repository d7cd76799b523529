title: Material and partial factor
defaults: {clause: "Part 1, Table 1", evidence: unverified}

rules:
  grade:
    title: Steel grade
    input: material.grade
    choices: [St37, St52, S235, S355]

  f_y:
    title: Characteristic yield strength
    unit: MPa
    input: material.f_y
    table:
      rows_by: grade
      columns_by: t_max
      columns: [up to 40 mm, up to 80 mm]
      rows:
        St37, S235: [240 MPa, 215 MPa]
        St52, S355: [360 MPa, 325 MPa]
    note: S235 and S355 are the later names of St 37 and St 52.
    source: mb-aec
    evidence: secondary
    examples:
      - {given: {grade: St37, t_max: 16 mm}, expect: 240 MPa}
      - {given: {grade: S355, t_max: 60 mm}, expect: 325 MPa}
      - {given: {grade: S355, t_max: 81 mm}, expect: out_of_range}

  E:
    title: Modulus of elasticity
    unit: GPa
    input: material.E
    table: {rows_by: grade, rows: {"St37, St52, S235, S355": 210 GPa}}
    examples: [{given: {grade: St52}, expect: 210 GPa}, {expect: missing}]

  G: {title: Shear modulus, unit: GPa, input: material.G, parameter: 81 GPa}

  density:
    title: Density of steel
    unit: kg/m3
    input: material.density
    parameter: 7850 kg/m3
    note: Not a value of this standard, but the one in common use.
    source: clausework
    evidence: primary

  gamma_M:
    title: Partial factor for resistance and stiffness
    clause: Part 1, 7.3.1
    parameter: 1.1

  f_y_k:
    title: Yield strength of a steel that the standard is for
    unit: MPa
    applies:
      - {when: E >= 190 GPa and E <= 220 GPa, otherwise: "DIN 18800 does not apply: the material is not steel"}
      - {when: f_y <= 360 MPa, otherwise: "DIN 18800:1990 does not apply: its strongest steel yields at 360 MPa"}
    formula: f_y
    source: clausework
    evidence: primary
    examples:
      - {given: {grade: St52, t_max: 20 mm}, expect: 360 MPa}
      - {given: {E: 70 GPa, f_y: 250 MPa}, expect: not_applicable}
      - {given: {E: 210 GPa, f_y: 460 MPa}, expect: not_applicable}

  strength_in_use: {formula: f_y, source: clausework, evidence: secondary}
  strength_unread:
    required: {when: not given(material_f_y), otherwise: the material states f_y}
    formula: material_R_y
    source: clausework
    evidence: secondary
  U_stated_strength:
    check: {limit_state: input, method: stated_strength, quiet: true, unless_passes_with: {f_y: strength_lowered}}
    remarks: {when: given(material_R_y), text: "the material's R_y is not read; this code takes f_y, or else the grade"}
