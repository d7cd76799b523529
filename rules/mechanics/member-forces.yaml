title: The best forces there are, for checks with a buckling factor
defaults: {clause: Mechanics, source: clausework, evidence: secondary}

# A buckling factor holds the member's own bowing. So these forces hold the sway and the movement of joints alone.
rules:
  takes_tension_only: {title: The member goes slack in compression, input: member.tension_only}
  N_cr_pinned: {title: Critical force of the span as a pin-ended strut, unit: kN, formula: pi^2 * EI / L^2}

  N_without_sway:
    title: "Axial force by the best analysis of the perfect structure, tension positive"
    unit: kN
    cases:
      - {when: frame_analysed and may_snap and given(N_III), formula: N_III}
      - {formula: N_perfect}
    note: Second order understates the thrust of a flat structure, so large displacements are taken unasked.
    examples:
      - {given: {frame_analysed: true, may_snap: true, N_III: -3 kN}, expect: -3 kN}
      - {given: {N_I: -2 kN}, expect: -2 kN}
  N_with_sway:
    title: That force with the sway that compresses most
    unit: kN
    smallest: N_each_sway + N_without_sway - N_perfect
    over: shapes
  N_best:
    title: Compression by the best analysis
    unit: kN
    cases:
      - {when: frame_leans, formula: "max(-N_with_sway, 0 kN)"}
      - {formula: "max(-N_without_sway, 0 kN)"}
    examples:
      - {given: {frame_leans: true, N_I: 1 kN, N_drift: -3 kN}, expect: 2 kN}
      - {given: {N_I: 1 kN}, expect: 0 kN}
  N_best_span: {title: Largest such compression in the span, unit: kN, largest: N_best, over: span}

  compression_margin: {title: Gain of compression that a member check leaves out, parameter: 0.02}
  compression_raised:
    title: The sway or the deformation raises the span's compression
    formula: >-
      frame_analysed and not takes_tension_only and given(N_best_span)
      and N_best_span > (1 + compression_margin) * N_Ed_span + 0.0005 * N_cr_pinned
    note: >-
      The last term keeps a trace of compression from making a beam a column. Where the analysis has no result, the
      check of the section says why, and the member checks show what first order gives.
    examples:
      - {given: {frame_analysed: true, takes_tension_only: false, N_best: 103 kN, N_Ed: 100 kN, N_cr_pinned: 400 kN}, expect: true}
      - {given: {frame_analysed: true, takes_tension_only: false, N_best: 0.1 kN, N_Ed: 0 kN, N_cr_pinned: 400 kN}, expect: false}

  N_member:
    title: Compression for the member checks
    unit: kN
    cases:
      - {when: second_order_brought or compression_raised, formula: "max(N_best, N_Ed)"}
      - {formula: N_Ed}
    examples:
      - {given: {compression_raised: true, N_best: 5 kN, N_Ed: 4 kN}, expect: 5 kN}
      - {given: {N_Ed: 4 kN}, expect: 4 kN}
  N_member_largest: {title: Largest such compression in the span, unit: kN, largest: N_member, over: span}
  N_member_between: {title: Largest such compression in the segment, unit: kN, largest: N_member, over: segment}
  N_member_span:
    title: Compression for the check of the span
    unit: kN
    cases: [{when: second_order_brought or compression_raised, formula: N_member_largest}, {formula: N_Ed_span}]
    remarks:
      when: stated_above_structure
      text: >-
        the L_cr, N_cr or alpha_cr that the model gives is far more favourable than the solver finds for this structure;
        the safeguards take the structure as it is modelled, so add any restraints that it lacks
    examples:
      - {given: {compression_raised: true, N_member: 5 kN}, expect: 5 kN}
      - {given: {N_Ed_span: 4 kN}, expect: 4 kN}
  N_member_segment:
    title: Compression for the check of the segment
    unit: kN
    cases: [{when: second_order_brought or compression_raised, formula: N_member_between}, {formula: N_Ed_segment}]
    examples:
      - {given: {compression_raised: true, N_member: 5 kN}, expect: 5 kN}
      - {given: {N_Ed_segment: 4 kN}, expect: 4 kN}

  N_II_span: {title: Largest second-order compression in the span, unit: kN, largest: "max(-N_II, 0 kN)", over: span}
  beyond_second_order:
    title: The span's compression is above that of the perfect structure in second order
    formula: compression_raised and given(N_II_span) and N_member_span > (1 + compression_margin) * N_II_span

  M_drift_III:
    title: What the movement of joints adds to it with large displacements
    unit: kNm
    solver: M_drift_III
    using: {EA: EA_second_order, EI: EI_second_order}
  M_drifted: {title: Moment with those effects, unit: kNm, largest: abs(M_I + M_drift), over: shapes}
  M_drifted_III: {title: Moment with those of large displacements and the sway, unit: kNm, largest: abs(M_I + M_drift_III + M_sway), over: shapes}

  moments_raised:
    title: The member checks take more than the first-order moments
    formula: second_order_brought or (frame_analysed and given(N_best_span) and (frame_leans or beyond_first_order))
  M_member:
    title: Moment for the member checks
    unit: kNm
    cases:
      - {when: not moments_raised, formula: abs(M_I)}
      - {when: second_order_brought, formula: "max(abs(M_II), abs(M_I))"}
      - {when: in_large_displacements and frame_leans, formula: "max(M_drifted_III, abs(M_I))"}
      - {when: in_large_displacements, formula: "max(abs(M_I + M_drift_III), abs(M_I))"}
      - {formula: "max(M_drifted, abs(M_I))"}
    examples:
      - {given: {M_I: -4 kNm}, expect: 4 kNm}
      - {given: {second_order_brought: true, M_I: 4 kNm, M_II: 6 kNm}, expect: 6 kNm}
      - {given: {moments_raised: true, frame_leans: true, large_displacements: true, M_I: 4 kNm, M_drift_III: 2 kNm, M_sway: 1 kNm}, expect: 7 kNm}
      - {given: {moments_raised: true, large_displacements: true, M_I: 4 kNm, M_drift_III: 2 kNm}, expect: 6 kNm}
      - {given: {moments_raised: true, M_I: 4 kNm, M_drift: 3 kNm}, expect: 7 kNm}
  M_member_between: {title: Largest such moment in the segment, unit: kNm, largest: M_member, over: segment}
  M_member_segment:
    title: Moment for the check of the segment
    unit: kNm
    cases: [{when: moments_raised, formula: M_member_between}, {formula: M_Ed_segment}]
    examples:
      - {given: {moments_raised: true, M_member: 5 kNm}, expect: 5 kNm}
      - {given: {M_Ed_segment: 4 kNm}, expect: 4 kNm}

  M_unswayed:
    title: Moment for a check whose buckling length holds the sway
    unit: kNm
    cases: [{when: second_order_brought, formula: M_member}, {formula: abs(M_I)}]
    note: Nothing says that the user's second-order moment holds no more than that length does.
    examples:
      - {given: {second_order_brought: true, M_I: 4 kNm, M_II: 6 kNm}, expect: 6 kNm}
      - {given: {M_I: -4 kNm}, expect: 4 kNm}
  M_unswayed_largest: {title: Largest such moment in the span, unit: kNm, largest: M_unswayed, over: span}
  M_unswayed_span:
    title: Moment for that check of the span
    unit: kNm
    cases: [{when: second_order_brought, formula: M_unswayed_largest}, {formula: M_Ed_span}]
    examples:
      - {given: {second_order_brought: true, M_I: 4 kNm, M_II: 6 kNm}, expect: 6 kNm}
      - {given: {M_Ed_span: 4 kNm}, expect: 4 kNm}
