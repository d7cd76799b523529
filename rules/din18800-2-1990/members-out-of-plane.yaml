title: Members out of the plane, on the solver's critical loads
defaults: {clause: 3.4.3, source: clausework, evidence: primary}

rules:
  M_directed: {title: First-order moment with one sign convention along the segment, unit: kNm, formula: direction_segment * M_I}
  M_first: {title: Moment at the start of the segment, unit: kNm, value_of: M_directed, where_smallest: xi_segment, over: segment}
  M_last: {title: Moment at the end of the segment, unit: kNm, value_of: M_directed, where_largest: xi_segment, over: segment}
  M_top: {title: Largest moment in the segment, unit: kNm, largest: M_directed, over: segment}
  M_bottom: {title: Smallest moment in the segment, unit: kNm, smallest: M_directed, over: segment}
  M_Q:
    title: Largest moment from the loads within the segment
    unit: kNm
    largest: abs(M_directed - M_first * (1 - xi_segment) - M_last * xi_segment)
    over: segment

  psi_M:
    title: Ratio of the segment's end moments
    cases:
      - {when: M_first == 0 kNm and M_last == 0 kNm, formula: 1}
      - {formula: "M_first * M_last / max(M_first^2, M_last^2)"}
    examples:
      - {given: {M_first: 0 kNm, M_last: 0 kNm}, expect: 1}
      - {given: {M_first: 2 kNm, M_last: -4 kNm}, expect: -0.500}

  delta_M:
    title: Range of the moment, zero included
    unit: kNm
    formula: max(M_top, 0 kNm) - min(M_bottom, 0 kNm)
    source: delrue-1998, Table A.6
    evidence: secondary
  beta_M_psi:
    title: Moment factor for end moments
    formula: 1.8 - 0.7 * psi_M
    source: delrue-1998, Table A.6
    evidence: secondary
  beta_M:
    title: Moment factor for lateral-torsional buckling
    cases:
      - {when: delta_M == 0 kNm, formula: beta_M_psi}
      - formula: beta_M_psi + min(M_Q / delta_M, 1) * (1.3 - beta_M_psi)
    note: Of the table's 1.3 and 1.4 for loads across the member, the safer is taken, and nothing is extrapolated past it.
    source: delrue-1998, Table A.6
    evidence: secondary
    examples:
      - {given: {psi_M: 1, delta_M: 0 kNm}, expect: 1.100}
      - {given: {psi_M: 0, M_Q: 0 kNm, M_top: 5 kNm, M_bottom: 0 kNm}, expect: 1.800}
      - {given: {psi_M: 1, M_Q: 12 kNm, M_top: 4 kNm, M_bottom: -8 kNm}, expect: 1.300}

  k_n:
    title: Reduction of the beam factor for a nearly constant moment
    clause: 3.3.4
    cases:
      - when: not curved and psi_M > 0.5 and max(abs(M_first), abs(M_last)) >= 0.5 * M_Ed_segment
        formula: 1.2 - 0.4 * psi_M
      - {formula: 1}
    note: The standard's chart is for end moments. Here it holds wherever they reach half of the largest moment.
    evidence: unverified
    examples:
      - {given: {curved: false, M_first: 5 kNm, M_last: 5 kNm, M_I: 5 kNm}, expect: 0.800}
      - {given: {curved: false, psi_M: 0}, expect: 1}
  n_segment: {title: Beam factor for the segment's moments, clause: 3.3.4, formula: k_n * n_beam}

  N_share: {title: Largest compression over the local resistance, largest: N_member / N_pl, over: segment}
  M_share: {title: Largest moment over the local resistance, largest: M_member / M_pl, over: segment}
  N_pl_segment:
    title: Axial resistance of the segment, referred to its largest force
    unit: kN
    formula: N_member_segment / N_share
  M_pl_segment:
    title: Moment resistance of the segment, referred to its largest moment
    unit: kNm
    formula: M_member_segment / M_share

  kappa_op:
    title: Reduction factor for compression out of the plane
    like: kappa
    with: {N_Ki: N_cr_op, N_pl: N_pl_segment, curve: curve_lateral}
  kappa_M_op:
    title: Reduction factor for bending
    clause: 3.3.4
    like: kappa_M
    with: {M_pl: M_pl_segment, n_beam: n_segment}

  n_op:
    title: Compression over buckling resistance out of the plane
    cases:
      - {when: N_member_segment == 0 kN, formula: 0}
      - when: not given(N_cr_op) and M_member_segment > 0 kNm and given(alpha_cr_op_M)
        formula: gamma_M * N_share
        remark: the axial forces alone cannot buckle the segment
      - {formula: gamma_M * N_share / kappa_op}
    examples:
      - {given: {N_Ed: 0 kN}, expect: 0}
      - {given: {N_Ed: 100 kN, N_pl: 1100 kN, M_I: 1 kNm, alpha_cr_op_M: 2}, expect: 0.100}
      - {given: {N_Ed: 597 kN, N_pl: 2200 kN, N_cr_op: 2200 kN, curve_lateral: b}, expect: 0.500}

  m_op:
    title: Moment over lateral-torsional buckling resistance
    clause: 3.3.4
    cases:
      - {when: M_member_segment == 0 kNm, formula: 0}
      - when: not given(M_cr) and N_member_segment > 0 kN and given(alpha_cr_op_N)
        formula: gamma_M * M_share
        remark: the moments alone cannot buckle the segment
      - {formula: gamma_M * M_share / kappa_M_op}
    examples:
      - {given: {M_I: 0 kNm}, expect: 0}
      - {given: {M_I: 10 kNm, M_pl: 110 kNm, N_Ed: 1 kN, alpha_cr_op_N: 2}, expect: 0.100}
      - {given: {M_I: 50 kNm, M_pl: 110 kNm, M_cr: 110 kNm, n_segment: 2}, expect: 0.7071}

  a_y:
    title: Auxiliary value of the interaction
    formula: min(0.15 * lambda_K_op * beta_M - 0.15, 0.9)
    source: delrue-1998, Appendix A.1
    evidence: secondary
  k_y:
    title: Factor on the moment
    cases:
      - {when: n_op == 0 or n_op > 1, formula: 1}
      - {formula: "min(1 - n_op * a_y, 1)"}
    note: No relief is given once compression alone fails, where the formula could turn negative.
    source: delrue-1998, Appendix A.1
    evidence: secondary
    examples:
      - {given: {n_op: 0.5, lambda_K_op: 2, beta_M: 1.5}, expect: 0.850}
      - {given: {n_op: 2}, expect: 1}

  U_member:
    title: Straight member in compression and bending
    applies:
      - {when: forked, otherwise: the clause is for a straight member held sideways and against twist at both ends}
      - {when: not braced, otherwise: the member has restraints between its forks}
      - {when: prismatic, otherwise: the clause is for members with one section throughout}
      - {when: axis == 'y' or M_member_segment == 0 kNm, otherwise: the clause is for bending about y}
    cases:
      - {when: M_member_segment == 0 kNm, formula: n_op}
      - {formula: n_op + k_y * m_op}
    source: delrue-1998, Appendix A.1
    evidence: secondary
    examples:
      - {given: {forked: true, braced: false, prismatic: true, M_I: 0 kNm, n_op: 0.5}, expect: 0.500}
      - given: {forked: true, braced: false, prismatic: true, axis: y, M_I: 1 kNm, n_op: 0.5, k_y: 0.85, m_op: 0.4}
        expect: 0.840

  U_general:
    title: The buckling curves on the solver's critical loads
    check: {limit_state: out_of_plane, method: general}
    required:
      - {when: not held, otherwise: the model holds the structure out of its plane}
      - when: N_member_segment > 0 kN or M_member_segment > 0 kNm or curved or not (restrained or held)
        otherwise: the member is neither compressed nor bent
    cases:
      - when: not restrained and not given(N_cr_op) and not given(M_cr)
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - {when: (curved or not forked) and given(alpha_cr_op), formula: "max(n_op + m_op, gamma_M / alpha_cr_op)"}
      - {formula: n_op + m_op}
    note: >-
      The interaction of 3.4.3 with k_y = 1, for any shape and restraint. A member that is curved or not between forks
      is also kept below the structure's critical load under all effects together, tension included.
    examples:
      - {given: {held: true}, expect: not_required}
      - {given: {held: false, restrained: false, N_Ed: 1 kN}, expect: missing}
      - {given: {held: false, restrained: true, N_Ed: 1 kN, curved: false, n_op: 0.5, m_op: 0.4}, expect: 0.900}
      - {given: {held: false, restrained: true, curved: true, n_op: 0, m_op: 0, alpha_cr_op: 2.2}, expect: 0.500}
