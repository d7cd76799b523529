title: Resistance of sections
defaults: {clause: "Part 1, 7.5", evidence: unverified}

rules:
  plastic:
    title: The section may yield through (elastic-plastic method)
    cases:
      - when: not given(section_class)
        missing: give the section's class, 1 or 2 if its plates meet the elastic-plastic limits and 3 if the elastic ones
      - {when: section_class <= 3, formula: section_class <= 2}
      - missing: a class 4 section needs effective widths, which this pack does not have
    note: The standard has no classes. They stand for its limits on the width over thickness of plates.
    source: clausework
    evidence: primary
    examples:
      - {given: {section_class: 2}, expect: true}
      - {given: {section_class: 4}, expect: missing}
      - {expect: missing}

  W:
    title: Section modulus
    clause: "1.4"
    unit: cm3
    cases:
      - {when: plastic and axis == 'y', formula: "min(W_pl_y, 1.25 * W_el_y)"}
      - {when: plastic, formula: "min(W_pl_z, 1.25 * W_el_z)"}
      - {when: axis == 'y', formula: W_el_y}
      - {formula: W_el_z}
    note: The limit on the shape factor is kept in every check, which is on the safe side.
    examples:
      - {given: {plastic: true, axis: y, W_pl_y: 23.22 cm3, W_el_y: 20.03 cm3}, expect: 23.22 cm3}
      - {given: {plastic: true, axis: z, W_pl_z: 150 cm3, W_el_z: 100 cm3}, expect: 125 cm3}
      - {given: {plastic: false, axis: y, W_el_y: 20 cm3}, expect: 20 cm3}
      - {given: {plastic: false, axis: z, W_el_z: 10 cm3}, expect: 10 cm3}

  N_pl:
    title: Characteristic axial resistance
    unit: kN
    cases:
      - {when: plastic or section_class <= 3, formula: A * f_y_k}
      - missing: a class 4 section needs effective widths, which this pack does not have
    remarks:
      - when: not given(shape)
        text: the section is given by properties, so the slenderness of its plates is the user's matter
    source: clausework
    evidence: primary
    examples:
      - {given: {plastic: false, section_class: 4}, expect: missing}
  M_pl:
    title: Characteristic moment resistance, elastic for class 3
    unit: kNm
    formula: W * f_y_k
    source: clausework
    evidence: primary

  N_pl_d:
    title: Design axial resistance
    unit: kN
    formula: N_pl / gamma_M
    examples: [{given: {section_class: 1, A: 7.64 cm2, grade: S235, t_max: 5.2 mm}, expect: 166.7 kN}]
  M_pl_d:
    title: Design moment resistance
    unit: kNm
    formula: M_pl / gamma_M
    examples: [{given: {W: 23.22 cm3, grade: S235, t_max: 5.2 mm}, expect: 5.067 kNm}]

  web_in_plane:
    title: An I section whose web carries the shear
    formula: given(shape) and shape == 'I' and axis == 'y'
    source: clausework
    evidence: primary

  two_webs:
    title: A box or a rectangular hollow section
    formula: given(shape) and shape in ('box', 'RHS')
    source: clausework
    evidence: primary
  h_web:
    title: Clear depth of the walls that carry the shear
    unit: mm
    table: {rows_by: axis, rows: {y: h - 2 * t_f, z: b - 2 * t_w}}
    source: clausework
    evidence: primary
  t_web:
    title: Thickness of the walls that carry the shear
    unit: mm
    table: {rows_by: axis, rows: {y: t_w, z: t_f}}
    source: clausework
    evidence: primary

  A_v:
    title: Shear area
    unit: cm2
    input: section.A_v
    cases:
      - {when: not given(shape), missing: a section given by properties needs A_v to be checked in shear}
      - {when: web_in_plane, formula: (h - t_f) * t_w}
      - {when: plastic and shape == 'I', formula: 2 * b * t_f}
      - {when: shape == 'I', formula: 4 / 3 * b * t_f}
      - {when: plastic and shape == 'tube', formula: 2 * A / pi}
      - {when: shape == 'tube', formula: A / 2}
      - {when: two_webs and plastic, formula: 2 * h_web * t_web}
      - {when: two_webs, formula: 4 / 3 * h_web * t_web}
      - {when: plastic, formula: A}
      - {formula: 2 / 3 * A}
    note: The areas of an elastic section give its largest shear stress, and in the web of an I section the mean.
      For a box they are ours and on the safe side.
    examples:
      - {expect: missing}
      - {given: {shape: I, axis: y, h: 80 mm, t_f: 5.2 mm, t_w: 3.8 mm}, expect: 2.84 cm2}
      - {given: {shape: I, axis: z, plastic: true, b: 150 mm, t_f: 10 mm}, expect: 30 cm2}
      - {given: {shape: I, axis: z, plastic: false, b: 150 mm, t_f: 10 mm}, expect: 20 cm2}
      - {given: {shape: tube, plastic: true, A: 31.416 cm2}, expect: 20 cm2}
      - {given: {shape: tube, plastic: false, A: 30 cm2}, expect: 15 cm2}
      - {given: {shape: box, axis: y, plastic: true, h: 440 mm, t_f: 20 mm, t_w: 10 mm}, expect: 80 cm2}
      - {given: {shape: RHS, axis: z, plastic: false, b: 100 mm, t_f: 5 mm, t_w: 5 mm}, expect: 6.00 cm2}
      - {given: {shape: rectangle, plastic: true, A: 30 cm2}, expect: 30 cm2}
      - {given: {shape: rectangle, plastic: false, A: 30 cm2}, expect: 20 cm2}

  V_pl_d:
    title: Design shear resistance
    unit: kN
    formula: A_v * f_y_k / sqrt(3) / gamma_M
    examples: [{given: {A_v: 2.8424 cm2, f_y_k: 240 MPa}, expect: 35.81 kN}]

  U_shear:
    title: Section under shear
    check: {limit_state: strength, method: shear}
    cases:
      - {when: V_design == 0 kN, formula: 0}
      - when: (web_in_plane or two_webs) and h_web / t_web > 70 * sqrt(240 MPa / f_y_k)
        missing: >-
          the web is slender enough to buckle in shear (DIN 18800-3), which this pack does not check; thicken it, or give
          the section by its properties, with an A_v that allows for that buckling
      - {formula: V_design / V_pl_d}
    note: The limit on the web is ours. It lies just below the plate slenderness 0.84 of a long panel.
    examples:
      - {given: {V_design: 0 kN}, expect: 0}
      - {given: {V_design: 100 kN, V_pl_d: 400 kN}, expect: 0.250}
      - {given: {V_design: 1 kN, shape: I, axis: y, h: 750 mm, t_f: 20 mm, t_w: 10 mm, f_y_k: 240 MPa}, expect: missing}
      - {given: {V_design: 1 kN, shape: box, axis: z, b: 750 mm, t_f: 10 mm, t_w: 20 mm, f_y_k: 240 MPa}, expect: missing}

  U_normal:
    title: Axial force and moment over their resistances
    formula: N_design / N_pl_d + M_design / M_pl_d
    source: clausework
    evidence: primary

  U_section:
    title: Section under axial force, moment and shear
    check: {limit_state: strength, method: section}
    cases:
      - {when: V_design == 0 kN or V_design <= 0.25 * V_pl_d, formula: U_normal}
      - formula: sqrt(U_normal^2 + (V_design / V_pl_d)^2)
    note: >-
      A linear sum, and von Mises' criterion on the whole section once shear counts. Both are on the safe side of the
      standard's plastic interaction for I sections.
    source: clausework
    evidence: primary
    examples:
      - given: {V_design: 0 kN, N_design: 250 kN, N_pl_d: 1000 kN, M_design: 50 kNm, M_pl_d: 100 kNm}
        expect: 0.750
      - {given: {U_normal: 0.8, V_design: 60 kN, V_pl_d: 100 kN}, expect: 1.000}
