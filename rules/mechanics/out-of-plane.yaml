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

  N_cr_op:
    title: Critical axial force of the segment out of the plane
    unit: kN
    input: results.N_cr_op
    formula: share_op * alpha_cr_op_N * N_Ed_segment
  M_cr:
    title: Critical moment of the segment
    unit: kNm
    input: results.M_cr
    formula: share_op * alpha_cr_op_M * M_Ed_segment
