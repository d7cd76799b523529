title: Resistance of sections
defaults: {source: structural-design-kit, evidence: secondary}

rules:
  rectangular:
    title: The section is a rectangle
    clause: "6.1"
    formula: given(shape) and shape == 'rectangle'
    source: clausework
    evidence: primary

  W:
    title: Section modulus in the plane
    clause: 6.1.6
    unit: cm3
    applies: &rectangle {when: rectangular, otherwise: "the pack is for sections with 'shape: rectangle'"}
    table: {rows_by: axis, rows: {y: W_el_y, z: W_el_z}}
    examples:
      - {given: {shape: rectangle, axis: y, W_el_y: 3240 cm3}, expect: 3240 cm3}
      - {given: {shape: tube}, expect: not_applicable}

  sigma_m_d:
    title: Bending stress
    clause: 6.1.6
    unit: MPa
    formula: M_member / W

  U_bending:
    title: Bending stress over strength
    clause: 6.1.6
    equation: 6.11, 6.12
    cases:
      - {when: curved, formula: U_curved_bending}
      - {formula: sigma_m_d / f_m_d}
    examples:
      - {given: {curved: false, M_I: -72.17 kNm, W: 3240 cm3, f_m_d: 14.77 MPa}, expect: 1.508}
      - {given: {curved: true, U_curved_bending: 0.8}, expect: 0.800}

  U_section:
    title: Section under axial force and moment
    clause: "6.2"
    equation: 6.17 to 6.20
    check: {limit_state: strength, method: section}
    applies: *rectangle
    cases:
      - when: N_in_frame >= 0 kN
        formula: N_in_frame / (A * f_t_0_d) + U_bending
      - formula: max((N_in_frame / (A * f_c_0_d))^2 + U_bending, -N_in_frame / (A * f_c_0_d))
    note: Clause 6.2.3 in tension and 6.2.4 in compression, where (6.2) holds as well.
    examples:
      - {given: {shape: rectangle, N_I: 50 kN, A: 100 cm2, f_t_0_d: 10 MPa, U_bending: 0.3}, expect: 0.800}
      - {given: {shape: rectangle, N_I: -50 kN, A: 100 cm2, f_c_0_d: 10 MPa, U_bending: 0.3}, expect: 0.550}
      - {given: {shape: rectangle, N_I: -50 kN, A: 100 cm2, f_c_0_d: 10 MPa, U_bending: 0}, expect: 0.500}

  k_cr:
    title: Share of the width that is taken as free of cracks
    clause: 6.1.7
    equation: 6.13a
    national: true
    parameter: 0.67
    note: From amendment A1. The text of 2004 has the full width.
    source: open-fem2d, shear.rs

  tau_d:
    title: Shear stress
    clause: 6.1.7
    unit: MPa
    applies: *rectangle
    formula: 1.5 * V_in_frame / (k_cr * A)
    note: The shear force is not reduced near supports.
    source: open-fem2d, shear.rs
    examples:
      - {given: {shape: rectangle, V_I: 75.5676 kN, A: 432 cm2, k_cr: 1}, expect: 2.624 MPa}

  U_shear:
    title: Section in shear
    clause: 6.1.7
    equation: "6.13"
    check: {limit_state: strength, method: shear}
    formula: tau_d / f_v_d
    examples:
      - {given: {tau_d: 2.624 MPa, grade: C24, k_mod: 0.8}, expect: 1.07, source: open-fem2d}

  h_largest:
    title: Largest depth of the member
    clause: 6.4.2
    unit: mm
    largest: h
    over: member
    source: clausework
    evidence: primary
  b_largest:
    title: Largest width of the member
    clause: 6.4.2
    unit: mm
    largest: b
    over: member
    source: clausework
    evidence: primary

  U_tapered_edge:
    title: Stress at an edge that cuts the grain
    clause: 6.4.2
    check: {limit_state: strength, method: tapered_edge}
    cases:
      - when: rectangular and (h < h_largest or b < b_largest)
        missing: a tapered member needs the check of its cut edge by 6.4.2, which this pack does not have
      - not_required: the member is not a tapered rectangle
    source: clausework
    evidence: primary
    examples:
      - {given: {shape: rectangle, h: 400 mm, h_largest: 600 mm}, expect: missing}
      - {given: {shape: rectangle, h: 400 mm, b: 100 mm}, expect: not_required}
