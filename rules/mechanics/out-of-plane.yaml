title: Buckling out of the plane
defaults: {clause: Mechanics, source: clausework, evidence: primary}

rules:
  I_lateral:
    title: Second moment of area out of the plane
    unit: cm4
    table: {rows_by: axis, rows: {y: I_z, z: I_y}}
    examples:
      - {given: {axis: y, I_z: 2142 cm4}, expect: 2142 cm4}
  EI_lateral: {title: Bending stiffness out of the plane, unit: MNm2, formula: E * I_lateral}
  GI_t: {title: Torsional stiffness, unit: kNm2, formula: G * I_t}
  EI_w: {title: Warping stiffness, unit: kN*m4, formula: E * I_w}
  i_p: {title: Polar radius of gyration, unit: mm, formula: sqrt((I_y + I_z) / A)}

  L_segment: {title: Length of the segment between restraints against twist, input: segment.length, unit: m}
  xi_segment: {title: "Position in the segment, from 0 to 1", input: segment.position}
  direction_segment: {title: "1 if the member runs with its segment, -1 if against it", input: segment.direction}
  forked: {title: The segment is straight and is held sideways and against twist at both ends, input: segment.forked}
  braced: {title: The segment has restraints between its ends, input: segment.braced}
  N_Ed_segment: {title: Largest compression in the segment, unit: kN, largest: N_Ed, over: segment}
  M_Ed_segment: {title: Largest first-order moment in the segment, unit: kNm, largest: abs(M_I), over: segment}

  alpha_cr_op:
    title: Critical load factor of the structure out of its plane
    solver: alpha_cr_op
    remarks: &distortion
      - when: curved and (not given(shape) or shape == 'I')
        text: beam theory overrates the critical load of a curved, deep I section with a thin web, by up to 16 % against shells
  alpha_cr_op_N:
    title: Critical load factor out of the plane, from axial forces alone
    solver: alpha_cr_op_N
    remarks: *distortion
  alpha_cr_op_M:
    title: Critical load factor out of the plane, from moments alone
    solver: alpha_cr_op_M
    remarks: *distortion

  alpha_cr_op_alone:
    title: Critical load factor of the segment under its own forces together
    solver: alpha_cr_op_alone
  alpha_cr_op_leaned_on:
    title: That factor in the whole structure, where neighbours may lean on the segment
    solver: alpha_cr_op_leaned_on
  alpha_cr_op_stated:
    title: That factor within the alpha_cr_op that the user brings
    solver: alpha_cr_op_stated

  share_op:
    title: Share of the segment's own critical loads that the whole structure leaves it
    cases:
      - {when: not given(alpha_cr_op_alone), formula: 1}
      - when: given(alpha_cr_op_stated) and alpha_cr_op_stated < alpha_cr_op_leaned_on
        formula: alpha_cr_op_stated / alpha_cr_op_alone
        remark: the alpha_cr_op given under 'results' governs, so the critical loads out of the plane are lowered to it
      - when: alpha_cr_op_leaned_on < alpha_cr_op_alone
        formula: alpha_cr_op_leaned_on / alpha_cr_op_alone
        remark: the whole structure governs the critical loads out of the plane, as a neighbour or a load leans on the segment
      - {formula: 1}
    note: >-
      The segment's own compression and bending act together in both factors, so the share holds only what others
      take. The code's interaction formula holds the rest.
    evidence: secondary
    examples:
      - {expect: 1}
      - {given: {alpha_cr_op_alone: 4, alpha_cr_op_leaned_on: 3, alpha_cr_op_stated: 2}, expect: 0.500}
      - {given: {alpha_cr_op_alone: 4, alpha_cr_op_leaned_on: 3, alpha_cr_op_stated: 5}, expect: 0.750}
      - {given: {alpha_cr_op_alone: 4, alpha_cr_op_leaned_on: 4}, expect: 1}

  L_unrestrained:
    title: Buckling length out of the plane for an estimate
    unit: m
    cases: [{when: forked, formula: L_segment}, {formula: 2 * L_segment}]
    note: It saves a further analysis where the sway's forces are slight. A segment without forks is taken as a cantilever.
    evidence: secondary
    examples:
      - {given: {forked: true, L_segment: 3 m}, expect: 3 m}
      - {given: {forked: false, L_segment: 3 m}, expect: 6 m}
  M_cr_any_diagram:
    title: Critical moment of that length under a uniform moment
    unit: kNm
    formula: pi / L_unrestrained * sqrt(EI_lateral * (GI_t + pi^2 * EI_w / L_unrestrained^2))
    evidence: secondary
  M_cr_first_order:
    title: Critical moment for the first-order diagram
    unit: kNm
    formula: share_op * alpha_cr_op_M * M_Ed_segment
    evidence: secondary
  sway_shapes_diagram:
    title: Less than half of the segment's moment is of first order
    formula: frame_analysed and restrained and given(M_member_segment) and M_member_segment > 2 * M_Ed_segment
    evidence: secondary

  sway_alone_compresses:
    title: Only the sway compresses the segment
    formula: frame_analysed and restrained and N_Ed_segment == 0 kN and given(N_member_segment) and N_member_segment > 0 kN
    evidence: secondary
  N_cr_op_estimate: {title: Critical force of that length, unit: kN, formula: pi^2 * EI_lateral / L_unrestrained^2, evidence: secondary}
  N_cr_op_swayed:
    title: Critical force of the segment under the forces with the sway
    unit: kN
    solver: N_cr_op_swayed
    using: &swayed {EA: EA_second_order, EI: EI_second_order, sway: frame_sway_angle}
  M_cr_swayed: {title: Critical moment of the segment under the forces with the sway, unit: kNm, solver: M_cr_swayed, using: *swayed}

  N_cr_op_own: {title: Critical axial force out of the plane that the user brings, input: results.N_cr_op, unit: kN}
  M_cr_own: {title: Critical moment that the user brings, input: results.M_cr, unit: kNm}
  N_cr_op:
    title: Critical axial force of the segment out of the plane
    unit: kN
    input: results.N_cr_op
    cases:
      - {when: not sway_alone_compresses, formula: share_op * alpha_cr_op_N * N_Ed_segment}
      - {when: N_member_segment <= 0.05 * N_cr_op_estimate, formula: N_cr_op_estimate}
      - {formula: N_cr_op_swayed}
    examples:
      - {given: {sway_alone_compresses: true, N_member_segment: 1 kN, EI_lateral: 4498.2 kNm2, L_unrestrained: 6 m}, expect: 1233.2 kN}
      - {given: {sway_alone_compresses: true, N_member_segment: 9 kN, N_cr_op_estimate: 20 kN, N_cr_op_swayed: 30 kN}, expect: 30 kN}
      - {given: {alpha_cr_op_N: 3, N_Ed: 10 kN}, expect: 30 kN}
  M_cr:
    title: Critical moment of the segment
    unit: kNm
    input: results.M_cr
    cases:
      - {when: not sway_shapes_diagram, formula: M_cr_first_order}
      - {when: M_member_segment <= 0.05 * M_cr_any_diagram, formula: M_cr_any_diagram}
      - {formula: share_op * M_cr_swayed}
    examples:
      - {given: {alpha_cr_op_M: 3, M_I: 10 kNm}, expect: 30 kNm}
      - {given: {sway_shapes_diagram: true, M_member_segment: 1 kNm, M_cr_any_diagram: 20 kNm}, expect: 20 kNm}
      - {given: {sway_shapes_diagram: true, M_member_segment: 4 kNm, M_cr_any_diagram: 20 kNm, M_cr_swayed: 50 kNm}, expect: 50 kNm}

  n_added_op:
    title: Compression beyond first order, over the critical force
    cases:
      - {when: N_member_segment > N_Ed_segment and given(N_cr_op), formula: (N_member_segment - N_Ed_segment) / N_cr_op}
      - {formula: 0}
    evidence: secondary
    examples:
      - {given: {N_member_segment: 5 kN, N_Ed: 4 kN, N_cr_op: 10 kN}, expect: 0.100}
      - {given: {N_Ed: 4 kN}, expect: 0}
  m_added_op:
    title: Moment beyond first order, over the critical moment
    cases:
      - {when: M_member_segment > M_Ed_segment and given(M_cr), formula: (M_member_segment - M_Ed_segment) / M_cr}
      - {formula: 0}
    evidence: secondary
    examples:
      - {given: {M_member_segment: 5 kNm, M_I: 4 kNm, M_cr: 10 kNm}, expect: 0.100}
      - {given: {M_I: 4 kNm}, expect: 0}
  added_op:
    title: Largest share of a critical load that the sway adds in the member
    largest: n_added_op + m_added_op
    over: member
    evidence: secondary
  alpha_cr_op_member:
    title: Critical load factor out of the plane, with what the sway adds to the member's forces
    cases:
      - {when: not (frame_analysed or second_order_brought) or added_op == 0, formula: alpha_cr_op}
      - {when: given(alpha_cr_op), formula: 1 / (1 / alpha_cr_op + added_op)}
      - {formula: 1 / added_op}
    note: alpha_cr_op rests on first-order forces. The inverse factors add up, which is on the safe side.
    evidence: secondary
    examples:
      - {given: {alpha_cr_op: 4}, expect: 4}
      - {given: {frame_analysed: true, alpha_cr_op: 4, added_op: 0.25}, expect: 2}
      - {given: {frame_analysed: true, added_op: 0.25}, expect: 4}
