title: Alloys and partial factors
defaults: {clause: 3.2.2, source: "open-fem2d, materiaal.rs", evidence: secondary}

rules:
  grade:
    title: Alloy and temper, as the model spells them
    input: material.grade
    choices: [6060 T6, 6060-T6, EN AW-6060 T6, EN AW-6060-T6, EN AW 6060 T6,
              6061 T6, 6061-T6, EN AW-6061 T6, EN AW-6061-T6, EN AW 6061 T6,
              6063 T6, 6063-T6, EN AW-6063 T6, EN AW-6063-T6, EN AW 6063 T6,
              6082 T6, 6082-T6, EN AW-6082 T6, EN AW-6082-T6, EN AW 6082 T6]
  f_y: {title: Proof strength that the model gives, input: material.f_y, unit: MPa}
  E_stated: {title: Modulus that the model gives, input: material.E, unit: GPa}

  aluminium:
    title: The material is a listed alloy, or has no grade and is not as stiff as steel
    formula: given(grade) or not (graded or (given(E_stated) and E_stated > 100 GPa))
    source: clausework
    evidence: primary
    examples:
      - {given: {grade: EN AW-6082 T6}, expect: true}
      - {given: {graded: true}, expect: false}
      - {given: {graded: false, E_stated: 210 GPa}, expect: false}

  alloy:
    title: Extruded alloy and temper
    choices: [6060 T6, 6061 T6, 6063 T6, 6082 T6]
    table:
      rows_by: grade
      rows:
        6060 T6, 6060-T6, EN AW-6060 T6, EN AW-6060-T6, EN AW 6060 T6: "'6060 T6'"
        6061 T6, 6061-T6, EN AW-6061 T6, EN AW-6061-T6, EN AW 6061 T6: "'6061 T6'"
        6063 T6, 6063-T6, EN AW-6063 T6, EN AW-6063-T6, EN AW 6063 T6: "'6063 T6'"
        6082 T6, 6082-T6, EN AW-6082 T6, EN AW-6082-T6, EN AW 6082 T6: "'6082 T6'"
    examples: [{given: {grade: EN AW-6063 T6}, expect: 6063 T6}]

  t_listed:
    title: Greatest thickness for which the strengths are listed
    equation: Table 3.2b
    unit: mm
    table: {rows_by: alloy, rows: {"6060 T6, 6082 T6": 15 mm, 6061 T6: 20 mm, 6063 T6: 25 mm}}

  t_band:
    title: Thickness that picks the strength
    unit: mm
    cases:
      - {when: plated, formula: "min(t_w, t_f)"}
      - {when: round_tube, formula: t}
      - {formula: 0 mm}
    note: Thin walls are the weaker ones here, so the thinnest counts. Solid bars and unknown shapes take the lower value.
    source: clausework
    evidence: primary
    examples:
      - {given: {shape: I, t_w: 4 mm, t_f: 8 mm}, expect: 4 mm}
      - {given: {shape: tube, t: 6 mm}, expect: 6 mm}
      - {given: {shape: rectangle}, expect: 0 mm}

  f_o_listed:
    title: Proof strength of the extruded alloy
    equation: Table 3.2b
    unit: MPa
    valid: {when: t_max <= t_listed, otherwise: the alloy is not listed for so thick a wall; give its proof strength as f_y}
    table:
      rows_by: alloy
      columns_by: t_band
      columns: [up to 5 mm, over 5 mm]
      rows:
        6060 T6: [140 MPa, 140 MPa]
        6061 T6: [240 MPa, 240 MPa]
        6063 T6: [160 MPa, 160 MPa]
        6082 T6: [250 MPa, 260 MPa]
    examples:
      - {given: {grade: 6060 T6, t_max: 6 mm}, expect: 140 MPa, source: "talat, example 9.2"}
      - {given: {grade: 6082 T6, shape: tube, t: 6 mm, t_max: 6 mm}, expect: 260 MPa}
      - {given: {grade: 6082 T6, t_max: 16 mm}, expect: out_of_range}

  f_o:
    title: Proof strength
    unit: MPa
    applies: &aluminium {when: aluminium, otherwise: "the pack does not apply to this material, which is not aluminium 6060, 6061, 6063 or 6082 T6"}
    cases:
      - {when: given(f_y), formula: f_y}
      - {when: given(grade), formula: f_o_listed}
      - missing: the material needs a grade such as 6082 T6, or its proof strength as f_y
    source: clausework
    evidence: primary
    examples:
      - {given: {graded: false, f_y: 200 MPa}, expect: 200 MPa}
      - {given: {grade: 6061 T6, t_max: 6 mm}, expect: 240 MPa}
      - {given: {graded: false}, expect: missing}
      - {given: {graded: true, f_y: 355 MPa}, expect: not_applicable}

  buckling_class:
    title: Buckling class of the alloy
    equation: Table 3.2b
    choices: [A, B]
    applies: *aluminium
    cases:
      - {when: given(grade), formula: "'A'"}
      - missing: the material names no alloy; set 'buckling_class' to A or B
    note: Every alloy that the pack lists is of class A.
    examples:
      - {given: {grade: 6082 T6}, expect: A}
      - {given: {graded: false}, expect: missing}

  E: {clause: 3.2.5, input: material.E, parameter: 70 GPa, applies: *aluminium}
  G: {clause: 3.2.5, input: material.G, parameter: 27 GPa, applies: *aluminium}
  density: {clause: 3.2.5, input: material.density, parameter: 2700 kg/m3, applies: *aluminium}

  gamma_M1: {title: Partial factor for yield and stability, clause: 6.1.3, national: true, parameter: 1.1}
  gamma_M2: {title: Partial factor for fracture, clause: 6.1.3, national: true, parameter: 1.25}

  strength_in_use: {formula: f_o, source: clausework, evidence: secondary}
  strength_unread:
    required: {when: not given(material_f_y), otherwise: the material states f_y}
    formula: material_R_y
    source: clausework
    evidence: secondary
  U_stated_strength:
    check: {limit_state: input, method: stated_strength, quiet: true, unless_passes_with: {f_o: strength_lowered}}
    remarks: {when: given(material_R_y), text: "the material's R_y is not read; this code takes f_y, or else the grade"}
