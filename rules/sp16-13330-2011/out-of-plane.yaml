title: Stability out of the plane
defaults: {clause: 9.2.5, source: opencs, evidence: secondary}

rules:
  phi_c:
    title: Stability factor at a conditional slenderness of 3.14
    clause: Table 21
    like: phi
    with: {lambda_bar: lambda_bar_c, section_type: section_type_y}
  lambda_bar_c: {title: Slenderness above which twisting counts more, clause: Table 21, parameter: 3.14}

  m_x:
    title: Relative eccentricity for buckling out of the plane
    formula: sigma_x * A / N_member_segment
    source: kostina, Appendix 1
  alpha_21:
    title: Factor on the eccentricity
    clause: Table 21
    formula: 0.65 + 0.05 * min(max(m_x, 1), 5)
    note: It is 0.7 up to an eccentricity of 1. Above 5 only its value at 5 is needed.
    source: kostina, Appendix 2
  beta_21:
    title: Factor for a slender member
    clause: Table 21
    cases:
      - {when: lambda_bar_y <= lambda_bar_c, formula: 1}
      - {formula: sqrt(phi_c / phi_y)}
    source: kostina, Appendix 2
    examples: [{given: {lambda_bar_y: 5, section_type_y: b}, expect: 1.4215}]

  c_5:
    title: Factor for an eccentricity up to 5
    equation: "112"
    formula: min(beta_21 / (1 + alpha_21 * min(m_x, 5)), 1)
    source: kostina, Appendix 1

  phi_b_braced:
    title: Stability factor in bending, as for a beam with two or more restraints
    like: phi_b
    with: {psi_b: psi_113}
  psi_113:
    title: Factor for the restraints, where the table holds
    applies: {when: tabulated_beam, otherwise: the table is for an I section between forks}
    formula: psi_braced
  c_10:
    title: Factor for an eccentricity from 10
    equation: "113"
    formula: 1 / (1 + max(m_x, 10) * phi_y / phi_b_braced)

  c_formula:
    title: Factor for the moment, before its limits
    equation: "114"
    cases:
      - {when: m_x <= 5, formula: c_5}
      - {when: m_x >= 10, formula: c_10}
      - {formula: c_5 * (2 - 0.2 * m_x) + c_10 * (0.2 * m_x - 1)}
    examples:
      - {given: {m_x: 0.379, lambda_bar_y: 1.976}, expect: 0.790}
      - {given: {m_x: 1.336, lambda_bar_y: 1.951}, expect: 0.511}
      - {given: {m_x: 12, phi_y: 0.5, phi_b_braced: 1}, expect: 0.1429}
      - {given: {m_x: 7.5, lambda_bar_y: 2, phi_y: 0.8, phi_b_braced: 1}, expect: 0.1465}
  c_bounded: {title: That factor with its lower limit if the edition has one, formula: c_formula}

  h_0: {title: Distance between the centres of the flanges, clause: Annex D, unit: mm, formula: h - t_f}
  mu_D: {title: Torsion parameter, clause: Annex D, formula: 2 + 0.156 * I_t * lambda_y^2 / (A * h_0^2)}
  delta_D: {title: Ratio of the flexural to the torsional critical force, clause: Annex D, formula: 4 * (I_y + I_z) / (A * h_0^2) / mu_D}
  e_x: {title: Eccentricity, clause: Annex D, unit: mm, formula: m_x * W / A}
  c_max:
    title: Upper limit of the factor, from elastic flexural-torsional buckling
    clause: Annex D
    equation: D.1
    formula: 2 / (1 + delta_D + sqrt((1 - delta_D)^2 + 16 * (e_x / h_0)^2 / mu_D))
    examples: [{given: {delta_D: 0.25, mu_D: 4, e_x: 200 mm, h_0: 400 mm}, expect: 0.800}]

  c:
    title: Factor for the moment in buckling out of the plane
    cases:
      - {when: lambda_bar_y > lambda_bar_c, formula: "min(c_bounded, c_max)"}
      - {formula: c_bounded}
    note: Sources differ on the order of the limits. The upper one comes last, which is on the safe side.
    examples:
      - {given: {lambda_bar_y: 4, c_formula: 0.9, c_max: 0.8}, expect: 0.800}
      - {given: {lambda_bar_y: 2, c_formula: 0.2}, expect: 0.200}

  delta_box:
    title: Reduction for the moment's growth in a box
    clause: 9.2.10
    equation: "122"
    cases:
      - {when: lambda_bar <= 1, formula: 1}
      - {formula: 1 - 0.1 * N_member_segment * lambda_bar^2 / (A * R_steel)}
    examples:
      - {given: {lambda_bar: 1}, expect: 1}
      - {given: {lambda_bar: 2, N_Ed: 1200 kN, A: 100 cm2, R_y: 240 MPa}, expect: 0.800}

  U_out_of_plane:
    title: Member or arch in compression and bending, out of the plane
    clause: 9.2.4
    equation: "111"
    check: {limit_state: out_of_plane, method: equivalent_member}
    required:
      - {when: not held, otherwise: the model holds the structure out of its plane}
      - {when: N_member_segment > 0 kN, otherwise: the member is not in compression}
    cases:
      - when: not restrained and not given(N_cr_op)
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - when: not given(l_ef_y) and given(alpha_cr_op_M)
        not_required: the axial forces alone cannot buckle the segment
      - when: M_member_segment == 0 kNm or not strong_axis
        formula: n_y
        remark: there is no moment about the strong axis, so the member counts as centrally compressed (7.1.3, 9.2.8)
      - {when: I_section, formula: n_y / c}
      - when: two_webs and delta_box <= 0
        unstable: the compression is too large for formula (122)
      - when: two_webs
        formula: n_y + sigma_segment / (delta_box * R_d)
        remark: a box is checked by formula (120) of 9.2.10, without its plastic reserve
      - formula: n_y + m_b
        remark: Table 21 does not hold this section, so compression and bending are added as formula (113) adds them
    source: kostina, Appendix 1
    examples:
      - {given: {held: true}, expect: not_required}
      - {given: {held: false, restrained: false, N_Ed: 1 kN}, expect: missing}
      - {given: {held: false, restrained: true, N_Ed: 1 kN, alpha_cr_op_M: 2}, expect: not_required}
      - {given: {held: false, restrained: true, N_Ed: 1 kN, M_I: 0 kNm, n_y: 0.5}, expect: 0.500}
      - given: {held: false, restrained: true, N_Ed: 1766 kN, M_I: 102 kNm, strong_axis: true, shape: I, axis: y,
                lambda_bar_y: 1.976, A: 218.67 cm2, W: 3331.2 cm3, R_d: 288 MPa}
        expect: 0.428
      - given: {held: false, restrained: true, N_Ed: 1 kN, M_I: 1 kNm, strong_axis: true, shape: box, delta_box: -0.1}
        expect: unstable
      - given: {held: false, restrained: true, N_Ed: 1 kN, M_I: 1 kNm, strong_axis: true, shape: box, delta_box: 0.8,
                n_y: 0.4, sigma_segment: 80 MPa, R_d: 200 MPa}
        expect: 0.900
      - given: {held: false, restrained: true, N_Ed: 1 kN, M_I: 1 kNm, strong_axis: true, n_y: 0.4, m_b: 0.3}
        expect: 0.700
