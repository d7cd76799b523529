title: The general method for buckling out of the plane
defaults: {clause: 6.3.4, source: clausework, evidence: primary}

rules:
  u_section_k:
    title: Share of the characteristic resistance that the section's forces use
    formula: abs(N_design) / N_Rk + M_design / M_Rk

  u_swayed_k:
    title: That share where the sway or large displacements add to the forces of the eigenmode method
    cases: [{when: frame_leans or (frame_analysed and in_large_displacements), formula: u_section_k}, {formula: 0}]
    evidence: secondary
    examples:
      - {given: {frame_leans: true, u_section_k: 0.4}, expect: 0.400}
      - {expect: 0}

  u_member_k:
    title: Share of the characteristic resistance used in the plane, by the methods for any member
    cases:
      - {when: N_Ed_structure == 0 kN, formula: u_section_k}
      - when: given(alpha_cr_1) and alpha_cr_1 <= 1
        unstable: the load is above the elastic critical load in the plane
      - {when: resists_sway and given(U_eigenmode) and given(U_bow), formula: "max(U_eigenmode, U_bow) / gamma_M1"}
      - {when: given(U_eigenmode), formula: "max(U_eigenmode / gamma_M1, u_swayed_k)"}
      - {when: given(U_bow) and bow_fits, formula: U_bow / gamma_M1}
      - {when: N_Ed_span > 0 kN, formula: U_planar / gamma_M1}
      - {formula: u_section_k}
    note: The methods stand in the order in which they decide in the plane.
    examples:
      - {given: {N_Ed: 0 kN, N_design: 100 kN, N_Rk: 1000 kN, M_design: 50 kNm, M_Rk: 100 kNm}, expect: 0.600}
      - {given: {N_Ed: 1 kN, alpha_cr: 0.9}, expect: unstable}
      - {given: {N_Ed: 1 kN, U_eigenmode: 0.55, U_bow: 0.66, gamma_M1: 1.1}, expect: 0.500}
      - {given: {N_Ed: 1 kN, resists_sway: true, U_eigenmode: 0.55, U_bow: 0.66, gamma_M1: 1.1}, expect: 0.600}
      - {given: {N_Ed: 1 kN, U_bow: 0.66, gamma_M1: 1.1}, expect: 0.600}
      - {given: {N_Ed: 1 kN, U_planar: 0.77, gamma_M1: 1.1}, expect: 0.700}
      - {given: {N_Ed_structure: 1 kN, N_Ed_span: 0 kN, u_section_k: 0.3}, expect: 0.300}

  u_k:
    title: Share of the characteristic resistance used in the plane, with second-order effects and imperfections
    formula: u_member_k
  u_k_max: {title: That share at the member's critical section, largest: u_k, over: member}

  alpha_ult_k:
    title: Load factor at which the critical section reaches its characteristic resistance in the plane
    formula: 1 / u_k_max
    note: The forces at the design load are scaled, and second-order effects are not worked out again at the higher load.
    source: steelsnakes
    evidence: secondary

  lambda_bar_op:
    title: Relative slenderness out of the plane
    equation: "6.64"
    formula: sqrt(alpha_ult_k / alpha_cr_op_member)
    source: steelsnakes
    evidence: secondary
    examples:
      - {given: {alpha_ult_k: 7432.9, alpha_cr_op: 25.05}, expect: 17.225, source: "delrue-1998, section 5.2.3"}

  curve_lateral:
    title: Buckling curve out of the plane
    clause: 6.3.1
    choices: [a0, a, b, c, d]
    table: {rows_by: axis, rows: {y: curve_z, z: curve_y}}
    examples:
      - {given: {axis: y, curve_y: a, curve_z: b}, expect: b}
      - {given: {axis: z, curve_y: a, curve_z: b}, expect: a}

  chi_gen:
    title: Reduction factor for lateral buckling at that slenderness
    like: chi
    with: {lambda_bar: lambda_bar_op, curve: curve_lateral}
  chi_LT_gen:
    title: Reduction factor for lateral-torsional buckling at that slenderness
    like: chi_LT
    with: {lambda_bar_LT: lambda_bar_op}

  n_member: {title: Largest compression over its resistance, largest: N_member / N_Rk, over: member}
  m_member: {title: Largest moment over its resistance, largest: M_member / M_Rk, over: member}
  negligible_share:
    title: Share of the other force up to which compression or bending calls for no curve of its own
    parameter: 0.01

  chi_op:
    title: Reduction factor out of the plane
    cases:
      - {when: m_member <= negligible_share * n_member, formula: chi_gen}
      - {when: n_member <= negligible_share * m_member, formula: chi_LT_gen}
      - {formula: "min(chi_gen, chi_LT_gen)"}
    remarks:
      when: m_member > negligible_share * n_member and n_member > m_member and chi_LT_gen < chi_gen
      text: >-
        the curve for lateral-torsional buckling governs this mainly compressed member, as 6.3.4(4)a takes the lower of
        the two factors; the interpolation of 6.3.4(4)b may give more
    note: Of the clause's two options this is the smaller factor, which is never above the interpolation of 6.66.
    source: steelsnakes
    evidence: secondary
    examples:
      - {given: {n_member: 0.5, m_member: 0, lambda_bar_op: 1, curve_lateral: b}, expect: 0.597}
      - {given: {n_member: 0, m_member: 0.5, lambda_bar_op: 1, curve_LT: a}, expect: 0.666}
      - {given: {n_member: 0.2, m_member: 0.3, lambda_bar_op: 1, curve_lateral: b, curve_LT: a}, expect: 0.597}
      - {given: {n_member: 0.2, m_member: 0.3, lambda_bar_op: 1, curve_lateral: b, curve_LT: d}, expect: 0.467}

  U_general:
    title: Member buckling out of the plane, by the general method
    equation: "6.63"
    check: {limit_state: out_of_plane, method: general}
    cases:
      - when: held
        not_required: the model holds the structure out of its plane
      - when: not restrained
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - when: n_member == 0 and m_member == 0
        not_required: the member is neither compressed nor bent
      - when: uniform_member and N_member_segment == 0 kN and not tips
        not_required: the member is not compressed, and no bending can buckle it sideways
      - formula: gamma_M1 / (chi_op * alpha_ult_k)
    source: steelsnakes
    evidence: secondary
    examples:
      - given: {held: false, restrained: true, curved: true, n_member: 0.2, m_member: 0.2, u_k: 0.5, alpha_cr_op: 2,
                curve_lateral: b, curve_LT: a, gamma_M1: 1.1}
        expect: 0.921
      - given: {held: false, restrained: true, n_member: 0, m_member: 0.2, uniform_member: true, N_Ed: 0 kN, tips: false}
        expect: not_required
      - {given: {held: true}, expect: not_required}
      - {given: {held: false, restrained: false}, expect: missing}
      - {given: {held: false, restrained: true, n_member: 0, m_member: 0}, expect: not_required}
