title: Design strengths
defaults: {clause: 2.4.1, source: open-fem2d, evidence: secondary}

rules:
  service_class: {title: Service class, input: material.service_class}
  duration:
    title: Duration of the shortest load in the combination
    input: combination.duration
    choices: [permanent, long, medium, short, instantaneous]

  k_mod:
    title: Factor for load duration and moisture
    clause: 3.1.3
    equation: Table 3.1
    table:
      rows_by: service_class
      columns_by: duration
      columns: [permanent, long, medium, short, instantaneous]
      rows:
        up to 2: [0.60, 0.70, 0.80, 0.90, 1.10]
        up to 3: [0.50, 0.55, 0.65, 0.70, 0.90]
    source: metku, en1995/constants.py
    examples:
      - {given: {service_class: 1, duration: medium}, expect: 0.80}
      - {given: {service_class: 3, duration: short}, expect: 0.70}
      - {given: {service_class: 1}, expect: missing}
      - {given: {duration: short}, expect: missing}

  gamma_M:
    title: Partial factor for the material
    equation: Table 2.3
    national: true
    table: {rows_by: product, rows: {solid: 1.3, glulam: 1.25}}
    source: metku, en1995/constants.py
    examples: [{given: {grade: GL24h}, expect: 1.25}]

  depth:
    title: Depth of the section in the plane
    unit: mm
    table: {rows_by: axis, rows: {y: h, z: b}}
    source: clausework
    evidence: primary
    examples: [{given: {axis: z, b: 90 mm}, expect: 90 mm}]

  k_h:
    title: Size factor in bending
    clause: "3.2"
    equation: 3.1, 3.2
    cases:
      - {when: product == 'solid' and depth < 150 mm, formula: "min((150 mm / depth)^0.2, 1.3)"}
      - {when: product == 'glulam' and axis == 'y' and depth < 600 mm, formula: "min((600 mm / depth)^0.1, 1.1)"}
      - {formula: 1}
    note: Clause 3.3 for glulam, which is given no gain when it bends about z.
    examples:
      - {given: {grade: C24, depth: 100 mm}, expect: 1.084}
      - {given: {grade: C24, depth: 38 mm}, expect: 1.300}
      - {given: {grade: GL24h, axis: y, h: 400 mm}, expect: 1.041}
      - {given: {grade: GL24h, axis: z, b: 140 mm}, expect: 1}

  k_h_t:
    title: Size factor in tension
    clause: "3.2"
    equation: 3.1, 3.2
    cases:
      - {when: "product == 'solid' and max(b, h) < 150 mm", formula: "min((150 mm / max(b, h))^0.2, 1.3)"}
      - {when: "product == 'glulam' and max(b, h) < 600 mm", formula: "min((600 mm / max(b, h))^0.1, 1.1)"}
      - {formula: 1}
    examples:
      - {given: {grade: C24, b: 50 mm, h: 100 mm}, expect: 1.084}
      - {given: {grade: GL24h, b: 90 mm, h: 180 mm}, expect: 1.100}
      - {given: {grade: C24, b: 200 mm, h: 50 mm}, expect: 1}

  f_m_d:
    title: Design bending strength
    equation: "2.14"
    unit: MPa
    formula: k_mod * k_h * f_m_k / gamma_M
    examples: [{given: {grade: C24, k_mod: 0.8, depth: 450 mm}, expect: 14.77 MPa}]
  f_t_0_d:
    title: Design tensile strength along the grain
    equation: "2.14"
    unit: MPa
    formula: k_mod * k_h_t * f_t_0_k / gamma_M
  f_c_0_d:
    title: Design compressive strength along the grain
    equation: "2.14"
    unit: MPa
    formula: k_mod * f_c_0_k / gamma_M
    examples: [{given: {grade: C24, k_mod: 0.8}, expect: 12.92 MPa}]
  f_v_d:
    title: Design shear strength
    equation: "2.14"
    unit: MPa
    formula: k_mod * f_v_k / gamma_M
    examples: [{given: {grade: C24, k_mod: 0.8}, expect: 2.46 MPa}]
  f_t_90_d:
    title: Design tensile strength across the grain
    equation: "2.14"
    unit: MPa
    formula: k_mod * f_t_90_k / gamma_M

  strength_in_use: {formula: "max(f_m_k, f_c_0_k)", source: clausework, evidence: secondary}
  strength_unread:
    cases:
      - {when: given(material_f_y) and given(material_R_y), formula: "min(material_f_y, material_R_y)"}
      - {when: given(material_f_y), formula: material_f_y}
      - {formula: material_R_y}
    source: clausework
    evidence: secondary
    examples:
      - {given: {material_f_y: 20 MPa, material_R_y: 15 MPa}, expect: 15 MPa}
      - {given: {material_f_y: 20 MPa}, expect: 20 MPa}
      - {given: {material_R_y: 15 MPa}, expect: 15 MPa}
  f_m_k_lowered:
    title: Strength in bending with which the member must pass as well
    clause: Mechanics
    unit: MPa
    formula: min(f_m_k, strength_lowered)
    source: clausework
    evidence: secondary
  f_c_0_k_lowered:
    title: Strength in compression with which the member must pass as well
    clause: Mechanics
    unit: MPa
    formula: min(f_c_0_k, strength_lowered)
    source: clausework
    evidence: secondary
  f_t_0_k_lowered:
    title: Strength in tension with which the member must pass as well
    clause: Mechanics
    unit: MPa
    formula: min(f_t_0_k, strength_lowered)
    source: clausework
    evidence: secondary
  U_stated_strength:
    check:
      limit_state: input
      method: stated_strength
      quiet: true
      unless_passes_with: {f_m_k: f_m_k_lowered, f_c_0_k: f_c_0_k_lowered, f_t_0_k: f_t_0_k_lowered}
    remarks:
      when: given(strength_unread)
      text: the material's f_y or R_y is not read; this code takes the grade, or f_m_k, f_c_0_k and f_t_0_k from 'set'
