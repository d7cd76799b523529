title: Strength of sections
defaults: {clause: 9.1.1, source: clausework, evidence: primary}

rules:
  in_large_displacements:
    clause: "4.2"
    parameter: true
    note: Russian practice for arches. Set it to false to check strength and deflections on first-order results.
    source: kostina, 3.3.2
    evidence: secondary

  N_design:
    title: Axial force for the check of strength
    unit: kN
    cases:
      - {when: in_large_displacements, formula: abs(N_III), remark: &large the forces are from analysis with large displacements}
      - {when: second_order_brought, formula: abs(N_II)}
      - {formula: abs(N_I)}
    examples:
      - {given: {in_large_displacements: false, second_order_brought: true, N_II: -2 kN}, expect: 2 kN}
      - {given: {N_III: -2 kN}, expect: 2 kN}
      - {given: {in_large_displacements: false, N_I: 1 kN}, expect: 1 kN}
  V_design:
    title: Shear force for the check of strength
    unit: kN
    cases:
      - {when: in_large_displacements, formula: abs(V_III), remark: *large}
      - {formula: abs(V_I)}
    examples:
      - {given: {V_III: -2 kN}, expect: 2 kN}
      - {given: {in_large_displacements: false, V_I: 1 kN}, expect: 1 kN}
  M_design:
    title: Moment for the check of strength
    unit: kNm
    cases:
      - {when: in_large_displacements, formula: abs(M_III), remark: *large}
      - {when: second_order_brought, formula: abs(M_II)}
      - {formula: abs(M_I)}
    examples:
      - {given: {in_large_displacements: false, second_order_brought: true, M_II: -2 kNm}, expect: 2 kNm}
      - {given: {M_III: -2 kNm}, expect: 2 kNm}
      - {given: {in_large_displacements: false, M_I: 1 kNm}, expect: 1 kNm}

  W:
    title: Elastic section modulus in the plane
    unit: cm3
    table: {rows_by: axis, rows: {y: W_el_y, z: W_el_z}}
    examples: [{given: {axis: z, W_el_z: 10 cm3}, expect: 10 cm3}]
  S:
    title: First moment of half the section
    clause: 8.2.1
    unit: cm3
    table: {rows_by: axis, rows: {y: W_pl_y / 2, z: W_pl_z / 2}}
    examples: [{given: {axis: y, W_pl_y: 2140 cm3}, expect: 1070 cm3}]

  I_section: {title: An I section, formula: given(shape) and shape == 'I'}
  two_webs: {title: A box or a rectangular hollow section, formula: "given(shape) and shape in ('box', 'RHS')"}

  t_shear:
    title: Thickness that carries the shear
    clause: 8.2.1
    unit: mm
    table:
      rows_by: shape
      columns_by: axis
      columns: [y, z]
      rows:
        I: [t_w, 2 * t_f]
        box, RHS: [2 * t_w, 2 * t_f]
        tube: [2 * t, 2 * t]
        rectangle: [b, h]
    examples: [{given: {shape: box, axis: y, t_w: 8 mm}, expect: 16 mm}]

  A_v: {title: Shear area given by the user, input: section.A_v, unit: cm2}
  tau:
    title: Largest shear stress
    clause: 8.2.1
    unit: MPa
    cases:
      - {when: V_design == 0 kN, formula: 0 MPa}
      - {when: given(A_v), formula: V_design / A_v}
      - {when: given(shape), formula: V_design * S / (I * t_shear)}
      - missing: a section given by properties needs A_v to be checked in shear
    source: staad
    evidence: secondary
    examples:
      - {given: {V_design: 0 kN}, expect: 0 MPa}
      - {given: {V_design: 100 kN, A_v: 20 cm2}, expect: 50 MPa}
      - {given: {V_design: 60 kN, shape: rectangle, axis: y, b: 60 mm, W_pl_y: 150 cm3, I_y: 500 cm4}, expect: 15 MPa}
      - {given: {V_design: 1 kN}, expect: missing}

  U_shear:
    title: Section under shear
    clause: 8.2.1
    equation: "42"
    check: {limit_state: strength, method: shear}
    formula: tau / (0.58 * R_d)
    source: staad
    evidence: secondary
    examples:
      - given: {V_design: 250 kN, shape: I, axis: y, S: 1070 cm3, I_y: 30820 cm4, t_w: 11.5 mm, R_y: 235 MPa, gamma_c: 1.1}
        expect: 0.5034

  sigma:
    title: Largest normal stress
    equation: "106"
    unit: MPa
    cases:
      - {when: M_design == 0 kNm, formula: N_design / A}
      - {formula: N_design / A + M_design / W}
    source: kostina, Appendix 1
    evidence: secondary
    examples: [{given: {N_design: 100 kN, M_design: 0 kNm, A: 10 cm2}, expect: 100 MPa}]

  sigma_reduced:
    title: Normal and shear stress together
    clause: 8.2.1
    equation: "44"
    unit: MPa
    formula: 0.87 * sqrt(sigma^2 + 3 * tau^2)
    note: The largest normal and the largest shear stress of the section are taken at one point, which is on the safe side.
    source: staad
    evidence: secondary

  U_section:
    title: Section under axial force, moment and shear
    equation: "106"
    check: {limit_state: strength, method: section}
    cases:
      - {when: given(tau) and sigma_reduced > sigma, formula: sigma_reduced / R_d}
      - {formula: sigma / R_d}
    remarks:
      - when: not given(shape)
        text: the section is given by properties, so the slenderness of its plates is the user's matter
    source: kostina, Appendix 1
    evidence: secondary
    examples:
      - {given: {N_III: -1771 kN, M_III: 106 kNm, A: 218.67 cm2, W: 3331.2 cm3, R_y: 320 MPa, gamma_c: 0.9}, expect: 0.392}
      - {given: {sigma: 100 MPa, tau: 100 MPa, R_d: 200 MPa}, expect: 0.870}
