title: Buckling out of the plane
defaults: {clause: 6.3.2, evidence: unverified}

rules:
  alpha_LT:
    title: Imperfection factor for lateral-torsional buckling
    table: {rows_by: class_M, rows: {up to 2: 0.10, over 2: 0.20}}
  lambda_0_LT:
    title: Slenderness up to which lateral-torsional buckling takes nothing from the resistance
    table: {rows_by: class_M, rows: {up to 2: 0.6, over 2: 0.4}}
  lambda_bar_LT: {title: Relative slenderness for lateral-torsional buckling, formula: sqrt(M_Rk / M_cr)}
  Phi_LT:
    title: Auxiliary value of the lateral-torsional buckling curve
    formula: 0.5 * (1 + alpha_LT * (lambda_bar_LT - lambda_0_LT) + lambda_bar_LT^2)

  chi_LT:
    title: Reduction factor for lateral-torsional buckling
    cases:
      - {when: lambda_bar_LT > lambda_0_LT, formula: 1 / (Phi_LT + sqrt(Phi_LT^2 - lambda_bar_LT^2))}
      - {formula: 1}
    plot: {over: lambda_bar_LT, from: 0, to: 3, given: {class_M: 3}}
    examples:
      - {given: {class_M: 2, lambda_bar_LT: 1}, expect: 0.8190}
      - {given: {class_M: 3, M_Rk: 10 kNm, M_cr: 10 kNm}, expect: 0.7084}
      - {given: {class_M: 2, lambda_bar_LT: 0.6}, expect: 1.000}

  M_b_Rd:
    title: Resistance in bending, with lateral-torsional buckling
    unit: kNm
    cases:
      - {when: I <= I_lateral, formula: omega_0 * M_Rd}
      - when: not given(M_cr) and given(alpha_cr_op_N)
        formula: omega_0 * M_Rd
        remark: the restraints prevent lateral-torsional buckling
      - {formula: chi_LT * omega_0 * M_Rd}
    note: A section that is no stiffer in the plane than out of it does not buckle in this way.
    examples:
      - {given: {I: 1 cm4, I_lateral: 1 cm4, omega_0: 1, M_Rd: 10 kNm}, expect: 10.0 kNm}
      - {given: {I: 9 cm4, I_lateral: 1 cm4, omega_0: 1, alpha_cr_op_N: 2, M_Rd: 10 kNm}, expect: 10.0 kNm}
      - {given: {I: 9 cm4, I_lateral: 1 cm4, omega_0: 0.8, chi_LT: 0.5, M_Rd: 10 kNm}, expect: 4.00 kNm}

  N_b_Rd_op: {title: Buckling resistance out of the plane, like: N_b_Rd, with: {N_cr: N_cr_op}}

  frame_sways:
    title: Some span buckles in a sway mode
    clause: 6.3.3.2
    value_of: sways
    where_largest: 0
    among: sways
    otherwise: false
    over: structure
    source: clausework
    evidence: primary
  M_II_segment:
    title: Largest second-order moment in the segment
    clause: 6.3.3.2
    unit: kNm
    largest: abs(M_II)
    over: segment
    source: clausework
    evidence: primary
  M_op:
    title: Moment for the check out of the plane
    clause: 6.3.3.2
    unit: kNm
    cases:
      - when: not frame_analysed and second_order and given(frame_sways) and frame_sways
        formula: max(M_member_segment, M_II_segment)
      - formula: M_member_segment
    examples:
      - {given: {second_order: true, sways: true, M_I: 4 kNm, M_II: 5 kNm}, expect: 5 kNm}
      - {given: {second_order: true, sways: false, M_I: 4 kNm}, expect: 4 kNm}

  U_lateral:
    title: Compression and bending together, out of the plane
    clause: 6.3.3.2
    formula: (N_member_segment / N_b_Rd_op)^xi_N + M_op / (shape_limit * M_b_Rd)
    note: The exponent on the moment is 1, the least that the clause gives.

  U_out_of_plane:
    title: Member buckling out of the plane
    clause: 6.3.3.2
    check: {limit_state: out_of_plane, method: equivalent_member}
    required: {when: not held, otherwise: the model holds the structure out of its plane}
    applies: {when: aluminium, otherwise: "the pack does not apply to this material, which is not aluminium 6060, 6061, 6063 or 6082 T6"}
    cases:
      - when: not restrained
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - when: N_member_segment == 0 kN and M_member_segment == 0 kNm
        not_required: the member is neither compressed nor bent
      - when: curved or not prismatic
        not_applicable: the clause is for straight members with one section throughout
      - when: M_member_segment == 0 kNm
        formula: N_member_segment / N_b_Rd_op
      - when: N_member_segment == 0 kN or (frame_analysed and not given(N_cr_op) and given(M_cr))
        formula: M_op / M_b_Rd
      - formula: U_lateral
    source: clausework
    evidence: primary
    examples:
      - {given: {held: true}, expect: not_required}
      - {given: {aluminium: true, held: false, restrained: false}, expect: missing}
      - {given: {aluminium: true, held: false, restrained: true, N_Ed: 0 kN, M_I: 0 kNm}, expect: not_required}
      - {given: {aluminium: true, held: false, restrained: true, N_Ed: 1 kN, curved: true}, expect: not_applicable}
      - given: {aluminium: true, held: false, restrained: true, curved: false, prismatic: true, N_Ed: 50 kN, M_I: 0 kNm,
                N_b_Rd_op: 100 kN}
        expect: 0.500
      - given: {aluminium: true, held: false, restrained: true, curved: false, prismatic: true, N_Ed: 0 kN, M_I: 3 kNm,
                M_b_Rd: 10 kNm}
        expect: 0.300
      - given: {aluminium: true, held: false, restrained: true, curved: false, prismatic: true, N_Ed: 50 kN, M_I: 3 kNm,
                N_b_Rd_op: 100 kN, M_b_Rd: 10 kNm, shape_limit: 1}
        expect: 0.8743
