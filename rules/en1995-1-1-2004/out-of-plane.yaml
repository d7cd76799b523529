title: Buckling out of the plane
defaults: {clause: 6.3.3, source: structural-design-kit, evidence: secondary}

rules:
  solved_op:
    title: The solver finds a critical load out of the plane
    formula: given(alpha_cr_op_N) or given(alpha_cr_op_M) or (sway_shapes_diagram and given(M_cr))
    note: If it finds only one of the two, the restraints leave the other no way to buckle.
    source: clausework
    evidence: primary

  k_c_op: {title: Buckling factor out of the plane, like: k_c, with: {N_cr: N_cr_op}}

  stocky_op:
    title: Compression cannot buckle the member out of the plane
    clause: 6.3.2
    cases:
      - {when: held, formula: true}
      - {when: not given(N_cr_op) and solved_op, formula: true}
      - {formula: lambda_rel_op <= lambda_rel_0}
    examples:
      - {given: {held: true}, expect: true}
      - {given: {held: false, solved_op: true}, expect: true}
      - {given: {held: false, N_cr_op: 840 kN, A: 100 cm2, grade: C24}, expect: false}

  U_compression_op:
    title: Compression over buckling resistance out of the plane
    clause: 6.3.2
    cases:
      - {when: stocky_op, formula: N_member_segment / (A * f_c_0_d)}
      - {formula: N_member_segment / (k_c_op * A * f_c_0_d)}
    examples:
      - {given: {stocky_op: true, N_Ed: 50 kN, A: 100 cm2, f_c_0_d: 10 MPa}, expect: 0.500}
      - {given: {stocky_op: false, k_c_op: 0.8, N_Ed: 50 kN, A: 100 cm2, f_c_0_d: 10 MPa}, expect: 0.625}

  sigma_m_crit:
    title: Critical bending stress
    equation: "6.31"
    unit: MPa
    formula: M_cr / W
    note: The solver's critical moment takes the place of the effective lengths of Table 6.1.

  lambda_rel_m:
    title: Relative slenderness in bending
    equation: "6.30"
    formula: sqrt(k_h * f_m_k / sigma_m_crit)
    note: The size factor counts here as it does in the resistance, which is on the safe side.
    examples:
      - {given: {grade: C24, depth: 450 mm, sigma_m_crit: 93.2 MPa}, expect: 0.507, source: open-fem2d}

  k_crit:
    title: Factor for lateral-torsional buckling
    equation: "6.34"
    cases:
      - {when: lambda_rel_m <= 0.75, formula: 1}
      - {when: lambda_rel_m <= 1.4, formula: 1.56 - 0.75 * lambda_rel_m}
      - {formula: 1 / lambda_rel_m^2}
    plot: {over: lambda_rel_m, from: 0, to: 3}
    examples:
      - {given: {lambda_rel_m: 0.507}, expect: 1}
      - {given: {lambda_rel_m: 1.2}, expect: 0.660}
      - {given: {lambda_rel_m: 2}, expect: 0.250}

  U_bending_segment:
    title: Largest bending ratio in the segment
    largest: U_bending
    over: segment
    source: clausework
    evidence: primary

  U_lateral_torsional:
    title: Beam in lateral-torsional buckling
    equation: "6.33"
    cases:
      - {when: M_member_segment == 0 kNm, formula: U_bending_segment}
      - when: not given(M_cr) and solved_op
        formula: U_bending_segment
        remark: the restraints prevent lateral-torsional buckling, so k_crit is 1
      - {formula: U_bending_segment / k_crit}
    examples:
      - {given: {M_I: 0 kNm, U_bending: 0}, expect: 0}
      - {given: {M_I: 5 kNm, U_bending: 0.4, solved_op: true}, expect: 0.400}
      - {given: {M_I: 5 kNm, U_bending: 0.4, M_cr: 9 kNm, k_crit: 0.5}, expect: 0.800}

  k_m:
    title: Share of the bending stress that counts about the other axis of a rectangle
    clause: 6.1.6
    parameter: 0.7

  U_column_op:
    title: Column buckling out of the plane, with bending in it
    clause: 6.3.2
    equation: "6.24"
    formula: U_compression_op + k_m * U_bending_segment
    note: Equation (6.23) for a member that bends about z.
    examples:
      - {given: {U_compression_op: 0.123, U_bending: 1.508}, expect: 1.18, source: open-fem2d}

  U_beam_column_op:
    title: Lateral-torsional buckling with compression
    equation: "6.35"
    formula: U_lateral_torsional^2 + U_compression_op
    examples:
      - {given: {U_compression_op: 0.123, U_lateral_torsional: 1.508}, expect: 2.40, source: open-fem2d}

  U_out_of_plane:
    title: Member buckling out of the plane
    clause: "6.3"
    equation: 6.24, 6.33, 6.35
    check: {limit_state: out_of_plane, method: equivalent_member}
    cases:
      - when: held
        not_required: the model holds the structure out of its plane
      - when: not restrained and not given(N_cr_op) and not given(M_cr)
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - when: N_member_segment == 0 kN and M_member_segment == 0 kNm
        not_required: the member has neither compression nor bending
      - when: N_member_segment == 0 kN
        formula: U_lateral_torsional
      - when: stocky
        formula: max(U_lateral_torsional, U_beam_column_op)
      - formula: max(U_column_op, U_lateral_torsional, U_beam_column_op)
    examples:
      - {given: {held: true}, expect: not_required}
      - {given: {held: false, restrained: false}, expect: missing}
      - {given: {held: false, restrained: true, N_Ed: 0 kN, M_I: 0 kNm}, expect: not_required}
      - {given: {held: false, restrained: true, N_Ed: 0 kN, M_I: 1 kNm, U_lateral_torsional: 0.9}, expect: 0.900}
      - given: {held: false, restrained: true, N_Ed: 1 kN, stocky: true, U_compression_op: 0.5, U_lateral_torsional: 0.4}
        expect: 0.660
      - given: {held: false, restrained: true, N_Ed: 1 kN, stocky: false, U_compression_op: 0.5, U_bending: 0.4,
                U_lateral_torsional: 0.4}
        expect: 0.780
