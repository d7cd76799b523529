title: The equivalent member out of the plane
defaults: {clause: 6.3.3, source: clausework, evidence: primary}

rules:
  uniform_member: {title: The span is straight and has one section throughout, formula: prismatic and not curved}
  closed_section:
    title: The section is hollow
    formula: given(shape) and shape in ('tube', 'RHS', 'box')

  found_op:
    title: 1 where the solver finds a critical load of the segment out of the plane
    cases:
      - when: given(alpha_cr_op_N) or given(alpha_cr_op_M) or (sway_shapes_diagram and given(M_cr)) or (sway_alone_compresses and given(N_cr_op))
        formula: 1
      - {formula: 0}
  found_op_anywhere:
    title: 1 if it finds one for any segment
    largest: found_op
    over: structure
    note: The solver then has all that it needs, so a segment with no critical load has no way to buckle.

  tips:
    title: Bending can buckle the segment sideways
    clause: 6.3.2.1
    cases:
      - {when: M_member_segment == 0 kNm or (given(I_lateral) and I <= I_lateral), formula: false}
      - {formula: given(M_cr) or found_op_anywhere == 0}
    note: It cannot about the weak axis, nor with equal stiffness about both, nor where restraints leave it no way to.
    examples:
      - {given: {M_Ed_segment: 5 kNm, I: 100 cm4, I_lateral: 100 cm4}, expect: false}
      - {given: {M_Ed_segment: 5 kNm, I: 900 cm4, I_lateral: 100 cm4, M_cr: 9 kNm}, expect: true}
      - {given: {M_Ed_segment: 5 kNm, I: 900 cm4, I_lateral: 100 cm4, alpha_cr_op_N: 3}, expect: false}

  chi_LT_segment:
    title: Reduction factor of the segment for lateral-torsional buckling
    clause: 6.3.2
    cases:
      - {when: not tips, formula: 1}
      - {when: closed_section and lambda_bar_LT <= lambda_LT_0, formula: 1}
      - {formula: chi_LT_case}
    note: The permission of 6.3.2.2(4) to leave out a stocky member's buckling is used for hollow sections only.
    examples:
      - {given: {tips: false}, expect: 1}
      - {given: {tips: true, shape: RHS, lambda_bar_LT: 0.35}, expect: 1}
      - {given: {tips: true, shape: RHS, lambda_bar_LT: 1}, expect: 0.467}

  M_b_Rd:
    title: Buckling resistance in bending
    clause: 6.3.2.1
    equation: "6.55"
    unit: kNm
    formula: chi_LT_segment * M_Rk / gamma_M1
    source: steelsnakes
    evidence: secondary
  m_LT:
    title: Moment over buckling resistance
    clause: 6.3.2.1
    equation: "6.54"
    formula: M_member_segment / M_b_Rd
    source: steelsnakes
    evidence: secondary

  chi_lateral:
    title: Reduction factor for buckling out of the plane
    like: chi
    with: {N_cr: N_cr_op, curve: curve_lateral}

  N_cr_twist:
    title: Least that the segment's torsional critical force can be
    clause: 6.3.1.4
    unit: kN
    cases:
      - when: between_forks and given(GI_t) and given(EI_w)
        formula: max(N_cr_op, (GI_t + pi^2 * EI_w / L_segment^2) / i_p^2)
      - formula: N_cr_op
    examples:
      - given: {between_forks: true, N_cr_op: 100 kN, GI_t: 10 kNm2, EI_w: 0 kN*m4, L_segment: 4 m, i_p: 100 mm}
        expect: 1000 kN
      - {given: {between_forks: false, N_cr_op: 100 kN}, expect: 100 kN}
  chi_twist:
    title: Reduction factor for torsional buckling, on the curve about z
    clause: 6.3.1.4
    like: chi
    with: {N_cr: N_cr_twist, curve: curve_z}

  braced_fully:
    title: Compression cannot buckle the segment out of the plane
    clause: 6.3.1
    formula: not given(N_cr_op) and found_op_anywhere == 1

  chi_segment:
    title: Reduction factor of the segment in compression
    clause: 6.3.1
    cases:
      - {when: braced_fully, formula: 1, remark: the axial forces alone cannot buckle the segment out of the plane}
      - when: not given(N_cr_op) and given(M_cr)
        missing: the compressed member has its M_cr but no critical force out of the plane; give N_cr_op too
      - {when: axis == 'z' and not closed_section, formula: "min(chi_lateral, chi_twist)"}
      - {formula: chi_lateral}
    examples:
      - {given: {alpha_cr_op_M: 3}, expect: 1}
      - {given: {M_cr: 10 kNm}, expect: missing}
      - {given: {axis: z, N_cr_op: 100 kN, N_Rk: 100 kN, between_forks: false, curve_y: a, curve_z: b}, expect: 0.597}
      - {given: {axis: y, N_cr_op: 100 kN, N_Rk: 100 kN, curve_z: c}, expect: 0.540}

  N_b_Rd_op:
    title: Buckling resistance out of the plane
    clause: 6.3.1
    equation: "6.47"
    unit: kN
    formula: chi_segment * N_Rk / gamma_M1
    source: steelsnakes
    evidence: secondary
  n_op: {title: Compression over buckling resistance out of the plane, formula: N_member_segment / N_b_Rd_op}

  U_lateral:
    title: Compression and bending, with buckling out of the plane
    equation: "6.62"
    formula: n_op + k_op * m_LT
    note: For a member bent about z the axes change places, and this is 6.61.
    source: steelsnakes
    evidence: secondary
    examples:
      - given: {N_Ed: 168 kN, N_b_Rd_op: 2092 kN, k_op: 0.977, M_I: 444 kNm, M_b_Rd: 640 kNm}
        expect: 0.758
        source: sbe, SSB04 appendix D

  U_equivalent_member_op:
    title: Member buckling out of the plane
    clause: "6.3"
    check: {limit_state: out_of_plane, method: equivalent_member}
    binds:
      when: uniform_member and (given(M_cr_own) or given(N_cr_op_own))
      because: it is the check that uses the M_cr or N_cr_op that the model gives
    required: {when: not held, otherwise: the model holds the structure out of its plane}
    applies: {when: uniform_member, otherwise: the clause is for straight members with one section throughout}
    cases:
      - when: not restrained
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - when: N_member_segment == 0 kN and not tips
        not_required: the member is not compressed, and no bending can buckle it sideways
      - {when: N_member_segment == 0 kN, formula: m_LT}
      - {when: M_member_segment == 0 kNm, formula: n_op}
      - {when: chi_LT_segment == 1, formula: U_lateral}
      - when: U_equivalent_member > max(U_lateral, m_LT)
        formula: U_equivalent_member
        remark: lateral-torsional buckling together with buckling in the plane governs
      - formula: max(U_lateral, m_LT)
    note: >-
      No other method in the plane holds lateral-torsional buckling. Wherever that takes something from the resistance,
      both interaction formulas count here, and so does bending alone. Tension is given no credit.
    examples:
      - {given: {held: true}, expect: not_required}
      - {given: {held: false, prismatic: true, curved: true}, expect: not_applicable}
      - {given: {held: false, uniform_member: true, restrained: false}, expect: missing}
      - {given: {held: false, uniform_member: true, restrained: true, N_Ed: 0 kN, M_I: 0 kNm}, expect: not_required}
      - {given: {held: false, uniform_member: true, restrained: true, N_Ed: 0 kN, tips: true, m_LT: 0.7}, expect: 0.700}
      - {given: {held: false, uniform_member: true, restrained: true, N_Ed: 1 kN, M_I: 0 kNm, n_op: 0.4}, expect: 0.400}
      - given: {held: false, uniform_member: true, restrained: true, N_Ed: 1 kN, M_I: 1 kNm, tips: false, U_lateral: 0.5}
        expect: 0.500
      - given: {held: false, uniform_member: true, restrained: true, N_Ed: 1 kN, M_I: 1 kNm, chi_LT_segment: 0.8,
                U_lateral: 0.5, m_LT: 0.4, U_equivalent_member: 0.6}
        expect: 0.600
      - given: {held: false, uniform_member: true, restrained: true, N_Ed: 1 kN, M_I: 1 kNm, chi_LT_segment: 0.8,
                U_lateral: 0.5, m_LT: 0.55, U_equivalent_member: 0.3}
        expect: 0.550
