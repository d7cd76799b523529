title: Material and partial factors
defaults: {evidence: secondary}

rules:
  grade:
    title: Steel grade
    input: material.grade
    choices: [S235, S275, S355, S420, S450, S460]

  is_steel:
    title: The material names a steel grade of this standard, or no grade
    clause: 3.2.1
    formula: given(grade) or not (given(graded) and graded)
    source: clausework
    evidence: primary
    examples:
      - {given: {graded: true, grade: S355}, expect: true}
      - {given: {graded: true}, expect: false}

  f_y:
    title: Yield strength
    clause: 3.2.1
    equation: Table 3.1
    unit: MPa
    input: material.f_y
    applies: &steel
      when: is_steel
      otherwise: >-
        the pack does not apply to a grade other than S235, S275, S355, S420, S450 or S460; for another steel, give
        f_y and no grade
    national: true
    table:
      rows_by: grade
      columns_by: t_max
      columns: [up to 40 mm, up to 80 mm]
      rows:
        S235: [235 MPa, 215 MPa]
        S275: [275 MPa, 255 MPa]
        S355: [355 MPa, 335 MPa]
        S420: [420 MPa, 390 MPa]
        S450: [440 MPa, 410 MPa]
        S460: [460 MPa, 430 MPa]
    note: S420 and S460 are the N and M qualities. Product standards step down from 16 mm; to follow one, give f_y.
    source: blueprints, table_3_1.py
    examples:
      - {given: {grade: S235, t_max: 16 mm}, expect: 235 MPa, source: "balaz-2023, example 1"}
      - {given: {grade: S355, t_max: 60 mm}, expect: 335 MPa, source: "balaz-kolekova, example 3"}
      - {given: {grade: S355, t_max: 81 mm}, expect: out_of_range}

  E:
    title: Modulus of elasticity
    clause: 3.2.6
    unit: GPa
    input: material.E
    applies: *steel
    parameter: 210 GPa
    source: steelsnakes

  G:
    title: Shear modulus
    clause: 3.2.6
    unit: GPa
    input: material.G
    applies: *steel
    parameter: 81 GPa
    source: steelsnakes

  density:
    title: Density of steel
    clause: 3.2.6
    unit: kg/m3
    input: material.density
    applies: *steel
    parameter: 7850 kg/m3
    note: Not a value of this standard, but the one in common use with it.
    source: metku, constants.py

  epsilon:
    title: Material factor
    clause: 6.2.6
    formula: sqrt(235 MPa / f_y)
    source: statikprogramm, resistance.py
    examples:
      - {given: {f_y: 355 MPa}, expect: 0.8136}

  gamma_M0:
    title: Partial factor for sections
    clause: "6.1"
    national: true
    parameter: 1.0
    source: sbe, MSB10

  gamma_M1:
    title: Partial factor for stability
    clause: "6.1"
    national: true
    parameter: 1.0
    source: sbe, MSB10

  gamma_M_section:
    title: Partial factor in the checks of sections
    clause: "6.1"
    national: true
    formula: gamma_M0
    source: sbe, MSB10
    examples:
      - {given: {gamma_M0: 1.05}, expect: 1.05}

  strength_in_use: {formula: f_y, source: clausework, evidence: secondary}
  strength_unread:
    required: {when: not given(material_f_y), otherwise: the material states f_y}
    formula: material_R_y
    source: clausework
    evidence: secondary
  U_stated_strength:
    check: {limit_state: input, method: stated_strength, quiet: true, unless_passes_with: {f_y: strength_lowered}}
    remarks: {when: given(material_R_y), text: "the material's R_y is not read; this code takes f_y, or else the grade"}
