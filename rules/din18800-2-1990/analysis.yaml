title: Global analysis
defaults: {clause: 1.4.1, source: clausework, evidence: primary}

rules:
  EA_d:
    title: Design axial stiffness
    unit: MN
    formula: EA / gamma_M
    source: mb-aec-analysis, elements 115 and 116
    evidence: secondary
  EI_d:
    title: Design bending stiffness
    unit: MNm2
    formula: EI / gamma_M
    note: >-
      For second-order analysis only. A slenderness compares two characteristic values, and the factor then enters
      once, through the resistance.
    source: mb-aec-analysis, elements 115 and 116
    evidence: secondary
    examples: [{given: {EI: 11 MNm2}, expect: 10.00 MNm2}]

  N_II: {solver: N_II, using: &design {EA: EA_d, EI: EI_d}}
  V_II: {solver: V_II, using: *design}
  M_II: {solver: M_II, using: *design}
  N_III: {solver: N_III, using: *design}
  V_III: {solver: V_III, using: *design}
  M_III: {solver: M_III, using: *design}
  limit_factor: {solver: limit_factor, using: *design}

  second_order:
    title: Second-order effects count
    clause: Part 1, 7.5.1
    formula: second_order_brought or (given(alpha_cr_1) and alpha_cr_1 / gamma_M < 10)
    note: Where there is no critical load factor, the check of in-plane stability says why.
    evidence: unverified
    examples:
      - {given: {alpha_cr: 10.9}, expect: true}
      - {given: {alpha_cr: 11}, expect: false}

  takes_second_order: {formula: second_order or stated_above_solved, source: clausework, evidence: secondary}
  EA_second_order: {formula: EA_d, evidence: secondary}
  EI_second_order: {formula: EI_d, evidence: secondary}

  N_design:
    title: Axial force for the section check
    unit: kN
    formula: abs(N_in_frame)
    remarks:
      when: may_snap and not in_large_displacements
      text: second order raises a compression by over 5 % and may understate the forces; try large_displacement under 'analysis'
  V_design: {title: Shear force for the section check, unit: kN, formula: V_in_frame}
  M_design: {title: Moment for the section check, unit: kNm, formula: M_in_frame}
