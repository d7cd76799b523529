title: Steel and section
defaults: {clause: 5.2.1, source: clausework, evidence: primary}

rules:
  grade: {title: Steel grade, input: material.grade, choices: [S235, S275, S355, S420, S450, S460]}

  f_y:
    title: Design yield strength
    unit: MPa
    input: material.f_y
    cases:
      - {when: grade == 'S235' and t_max <= 40 mm, formula: 235 MPa}
      - {when: grade == 'S275' and t_max <= 40 mm, formula: 275 MPa}
      - {when: grade == 'S355' and t_max <= 40 mm, formula: 355 MPa}
      - missing: the thesis has no table of strengths; give f_y
    note: The strength that the grade's name states. The thesis's example applies no partial factor to it.
    evidence: unverified
    examples:
      - {given: {grade: S235, t_max: 6 mm}, expect: 235 MPa}
      - {given: {grade: S275, t_max: 6 mm}, expect: 275 MPa}
      - {given: {grade: S355, t_max: 40 mm}, expect: 355 MPa}
      - {given: {grade: S355, t_max: 60 mm}, expect: missing}

  E:
    title: Modulus of elasticity
    unit: GPa
    input: material.E
    cases:
      - {when: given(grade) or not given(in_arch), formula: 210 GPa}
      - missing: the material has neither a steel grade nor E
    note: The value that reproduces the thesis's tables. It holds for a steel grade, and for a rule evaluated with no model.
    examples:
      - {given: {in_arch: true, grade: S235}, expect: 210 GPa}
      - {given: {in_arch: true}, expect: missing}
  G:
    title: Shear modulus
    unit: GPa
    input: material.G
    formula: E / 2.6
    note: A Poisson's ratio of 0.3 reproduces the thesis's tables.
    examples: [{expect: 80.769 GPa}]
  density:
    title: Density of steel
    unit: kg/m3
    input: material.density
    parameter: 7850 kg/m3
    note: The value in common use. The thesis has no self-weight.

  steel:
    title: The material is as stiff as steel
    formula: given(E) and E >= 190 GPa and E <= 220 GPa
    examples:
      - {given: {E: 70 GPa}, expect: false}

  round_tube:
    title: The section is a circular tube
    formula: given(shape) and shape == 'tube'

  depth:
    title: Depth of the section
    unit: mm
    cases:
      - {when: round_tube, formula: d}
      - {formula: h}
    examples:
      - {given: {shape: tube, d: 168.3 mm}, expect: 168.3 mm}
      - {given: {h: 100 mm}, expect: 100 mm}

  N_c_u_d:
    title: Plastic resistance to compression
    unit: kN
    formula: A * f_y
    remarks:
      - when: not given(shape)
        text: the section is given by properties, so its double symmetry and the slenderness of its plates are the user's matter
      - when: abs(f_y - 235 MPa) > 0.5 MPa
        text: the thesis analysed only steel with f_y = 235 MPa
    source: delrue, 5.2.1
    examples:
      - {given: {A: 1014 mm2, f_y: 235 MPa}, expect: 238290 N, source: "delrue, Table D.1"}

  M_y_u_d:
    title: Resistance to bending
    unit: kNm
    cases:
      - {when: section_class <= 2, formula: W_pl_y * f_y}
      - when: section_class <= 3
        formula: W_el_y * f_y
        remark: the thesis uses the plastic moment; the elastic one stands in for it in class 3
      - not_applicable: the proposal rests on the resistance of the whole section, which class 4 does not reach
    source: delrue, 5.2.1
    examples:
      - {given: {section_class: 1, W_pl_y: 38678 mm3, f_y: 235 MPa}, expect: 9089 Nm, source: "delrue, Table D.1"}
      - {given: {section_class: 3, W_el_y: 100 cm3, f_y: 235 MPa}, expect: 23.50 kNm}
      - {given: {section_class: 4}, expect: not_applicable}

  strength_in_use: {formula: f_y, source: clausework, evidence: secondary}
  strength_unread:
    required: {when: not given(material_f_y), otherwise: the material states f_y}
    formula: material_R_y
    source: clausework
    evidence: secondary
  U_stated_strength:
    check: {limit_state: input, method: stated_strength, quiet: true, unless_passes_with: {f_y: strength_lowered}}
    remarks: {when: given(material_R_y), text: "the material's R_y is not read; this code takes f_y, or else the grade"}
