title: Global analysis
defaults: {clause: 5.2.1, source: clausework, evidence: primary}

rules:
  alpha_cr_first_order:
    title: Critical load factor from which first-order analysis is enough
    parameter: 10
    source: ""
    evidence: unverified

  second_order:
    title: Second-order effects count
    formula: second_order_brought or (given(alpha_cr_1) and alpha_cr_1 < alpha_cr_first_order)
    note: Where there is no critical load factor, the check of in-plane stability says why.

  takes_second_order: {formula: second_order or stated_above_solved, source: clausework, evidence: secondary}

  N_design:
    title: "Axial force for the section check, tension positive"
    unit: kN
    formula: N_in_frame
    remarks:
      when: may_snap and not in_large_displacements
      text: second order raises a compression by over 5 % and may understate the forces; try large_displacement under 'analysis'
  V_design: {title: Shear force for the section check, unit: kN, formula: V_in_frame}
  M_design: {title: Moment for the section check, unit: kNm, formula: M_in_frame}
