title: Global analysis
defaults: {clause: 5.2.1, source: clausework, evidence: primary}

rules:
  alpha_cr_first_order:
    title: Critical load factor from which first-order analysis is enough
    equation: "5.1"
    parameter: 10
    source: balaz-2023, section 2.2
    evidence: secondary

  second_order:
    title: Second-order effects count
    equation: "5.1"
    formula: second_order_brought or (given(alpha_cr_1) and alpha_cr_1 < alpha_cr_first_order)
    note: Where there is no critical load factor, the check of in-plane stability says why.
    source: balaz-2023, section 2.2
    evidence: secondary
    examples:
      - {given: {alpha_cr: 9.9}, expect: true}
      - {given: {alpha_cr: 10}, expect: false}

  N_design:
    title: "Axial force for the section check, tension positive"
    unit: kN
    cases:
      - {when: in_large_displacements, formula: N_III, remark: &large the forces are from analysis with large displacements}
      - {when: second_order, formula: N_II}
      - {formula: N_I}
    remarks:
      when: may_snap and not in_large_displacements
      text: second order raises a compression by over 5 % and may understate the forces; try large_displacement under 'analysis'
    examples:
      - {given: {large_displacements: true, N_III: 2 kN}, expect: 2 kN}
      - {given: {second_order: true, N_II: 2 kN}, expect: 2 kN}
      - {given: {second_order: false, N_I: 1 kN}, expect: 1 kN}
  V_design:
    title: Shear force for the section check
    unit: kN
    cases:
      - {when: in_large_displacements, formula: abs(V_III), remark: *large}
      - {when: second_order, formula: abs(V_II)}
      - {formula: abs(V_I)}
    examples:
      - {given: {large_displacements: true, V_III: -2 kN}, expect: 2 kN}
      - {given: {second_order: true, V_II: -2 kN}, expect: 2 kN}
      - {given: {second_order: false, V_I: -1 kN}, expect: 1 kN}
  M_design:
    title: Moment for the section check
    unit: kNm
    cases:
      - {when: in_large_displacements, formula: abs(M_III), remark: *large}
      - {when: second_order, formula: abs(M_II)}
      - {formula: abs(M_I)}
    examples:
      - {given: {large_displacements: true, M_III: -2 kNm}, expect: 2 kNm}
      - {given: {second_order: true, M_II: -2 kNm}, expect: 2 kNm}
      - {given: {second_order: false, M_I: -1 kNm}, expect: 1 kNm}
